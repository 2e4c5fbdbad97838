package dev.thunkify.examples.web;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptTest {
  /** The example in section 12.5.1 of RFC 9110. Erratum 7138 corrects its last row. */
  @ParameterizedTest
  @CsvSource({
    "text/plain;format=flowed, 1",
    "text/plain, 0.7",
    "text/html, 0.3",
    "image/jpeg, 0.5",
    "text/plain;format=fixed, 0.4",
    "text/html;level=3, 0.3"
  })
  void givesTheQualitiesOfTheRfcsExample(String offer, double quality) {
    String header =
        "text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed,"
            + " text/plain;format=fixed;q=0.4, */*;q=0.5";

    assertThat(Accept.quality(header, offer)).isEqualTo(quality);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/b;Q=0.5;x=1            | a/b;x=1        | 0.5
          a/b;x="\\1"              | a/b;X=1        | 1
          a/b;x=";q=0"             | a/b;x=";q=0"   | 1
          a/b;x=A                  | a/b;x=a        | 0
          a/b;q=2, */*;q=.2        | a/b            | 0.2
          a/b;q=, a/b;q=NaN, ;,"   | a/b            | 0
          """)
  void readsParametersAndSkipsMembersThatItCannotRead(String header, String offer, double quality) {
    assertThat(Accept.quality(header, offer)).isEqualTo(quality);
  }

  @Test
  void aLongQuotedValueOverflowsNoStack() {
    assertThat(Accept.quality("a/b;x=\"" + "\\a,".repeat(50_000) + "\", */*", "a/b")).isEqualTo(1);
  }
}
