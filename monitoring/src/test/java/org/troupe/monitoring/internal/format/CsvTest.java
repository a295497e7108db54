package org.troupe.monitoring.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class CsvTest {
  @Example
  void aFormulaBecomesTextButANegativeNumberStaysANumber() {
    assertThat(Csv.line(List.of("=1+1", "@SUM(A1)", "+x", "-2+3", "-0.5", "a,b")))
        .isEqualTo("'=1+1,'@SUM(A1),'+x,'-2+3,-0.5,\"a,b\"\n");
  }

  @Property(tries = 300, seed = "1")
  void anyCellsReadBack(
      @ForAll @Size(min = 2, max = 5)
          List<
                  @Chars({'=', '\'', '"', ',', '-', '1', ' ', '#', '\\', '\n', '\r', '\t', 'é'})
                  @StringLength(max = 5) String>
              cells)
      throws IOException {
    assertThat(Csv.parse(Csv.line(cells))).containsExactly(cells);
  }

  @Property(tries = 200, seed = "1")
  void numbersReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    double expected = Double.isFinite(value) ? value + 0.0 : Double.NaN;

    assertThat(Double.valueOf(Numbers.parse(Numbers.exact(value))))
        .isEqualTo(Double.valueOf(expected));
  }
}
