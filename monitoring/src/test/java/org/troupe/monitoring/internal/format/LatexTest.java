package org.troupe.monitoring.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void usersTextIsNoMarkup() {
    assertThat(Latex.escape("[a]* 5% & $_#{}~^\\input <é>--\n"))
        .isEqualTo(
            "{[}a{]}{*} 5\\% \\& \\$\\_\\#\\{\\}\\textasciitilde{}\\textasciicircum{}"
                + "\\textbackslash{}input \\textless{}é\\textgreater{}{-}{-} ");
  }

  @Test
  void otherScriptsHaveAFormForEveryEngineAndEstimatesAreMathematics() {
    TextTable table = new TextTable().row("map_name", "Hits").row("東京", "-1,200.5 +/- 0.3");

    assertThat(Latex.table(table, 1, "two\nlines"))
        .contains(
            "% two?lines\n",
            "\\providecommand{\\troupetext}",
            "\\begin{tabular}{lr}",
            "map\\_name & Hits \\\\",
            "\\troupetext{東京}{U+6771 U+4EAC} & $-1{,}200.5 \\pm 0.3$ \\\\");
  }
}
