package org.troupe.monitoring.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.format.OutputFormat;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.SampleResults;

class ResultPrinterTest {
  private static final RunResult RESULT = SampleResults.result(1, 0.25);
  private static final RunResult LATE =
      SampleResults.result(1, 0.25, true, new RunResult.Lateness(1, 2, 3, false));

  private static String printed(RunResult result, OutputFormat format) {
    StringBuilder text = new StringBuilder();
    ResultPrinter.print(result, format, text);
    return text.toString();
  }

  @Test
  void jsonHasTheDocumentedKeys() throws IOException {
    JsonNode json = new ObjectMapper().readTree(printed(RESULT, OutputFormat.JSON));

    assertThat(json.at("/hit_ratio").asDouble()).isEqualTo(0.25);
    assertThat(json.at("/latency_ms/p95").asDouble()).isEqualTo(30);
    assertThat(json.at("/messages").fieldNames())
        .toIterable()
        .containsExactly("interest", "data", "control", "nack");
    assertThat(json.at("/elections/0").fieldNames())
        .toIterable()
        .contains("community", "old", "new", "failed_at_s", "elected_at_s");
    assertThat(json.at("/routers/A/hits").asLong()).isEqualTo(250);
    assertThat(json.at("/path_stretch").isNull()).isTrue();
    assertThat(json.at("/communities/1/leader").isNull()).isTrue();
    assertThat(json.at("/timing").fieldNames())
        .toIterable()
        .contains("setup_s", "run_s")
        .doesNotContain("lateness_ms");
    assertThat(
            new ObjectMapper()
                .readTree(printed(LATE, OutputFormat.JSON))
                .at("/timing/lateness_ms/p99")
                .asDouble())
        .isEqualTo(2);
  }

  @Test
  void jsonReadsBackAsTheSameResult() {
    assertThat(ResultJson.read(ResultJson.write(RESULT))).isEqualTo(RESULT);
    assertThat(ResultJson.read(ResultJson.write(LATE))).isEqualTo(LATE);
  }

  @Test
  void theTableGivesGradesFaultsElectionsAndDrops() {
    assertThat(printed(RESULT, OutputFormat.TABLE))
        .startsWith("Hit ratio")
        .endsWith("Jacobson et al.\n")
        .contains("lce (grade: secondary)", "Jacobson et al.", "0.2500", "12.50 ms", "7 link down")
        .contains("at 60.00 s: crash leader:0", "B follows A in community 0")
        .containsPattern("time to elect: median 0.50* s, longest 0.50* s")
        .doesNotContain("PARTIAL", "KEEP UP");
    assertThat(printed(LATE, OutputFormat.TABLE))
        .startsWith("PARTIAL RUN")
        .contains("COULD NOT KEEP UP");
  }

  @Test
  void csvIsAHeaderAndOneRowOfPlainNumbers() throws IOException {
    List<List<String>> rows = Csv.parse(printed(RESULT, OutputFormat.CSV));

    assertThat(rows).hasSize(2);
    assertThat(rows.get(0))
        .startsWith("strategy", "policy", "hit_ratio", "latency_ms", "hit_distance");
    assertThat(rows.get(1))
        .startsWith("lce", "lru", "0.25", "12.5", "3.25")
        .contains("10000000")
        .hasSameSizeAs(rows.get(0));
    assertThat(rows.get(1).get(rows.get(0).indexOf("path_stretch"))).isEmpty();
  }
}
