package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;

class ShellcheckTest {
  @Test
  void everyScriptPasses() {
    Program.need("shellcheck");
    String scripts = "$(ls bin/* | grep -v '\\.cmd$') .ci/run gamess-samples/paper/make-tables";
    Program check = Program.run(RealFiles.project(), "sh", "-c", "shellcheck -x " + scripts);
    assertThat(check.out() + check.err()).isEmpty();
    assertThat(check.exitCode()).isZero();
  }
}
