package dev.catchment.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.support.text.Languages;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorEntryTextTest {
  private static String sentence(String tag, String entry) {
    return new ErrorEntryText(
            new Languages(ErrorEntryTextTest.class.getClassLoader(), List.of(), Assertions::fail)
                .choose(tag))
        .of(JsonText.read(entry.replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en | {'detail':'must not be blank','code':'c','pointer':'#/items/0/sku'} | The field “items[0].sku” must not be blank.
          en | {'detail':'Enter a name!','pointer':'#/a~1b%20c+/%C3%BC'}           | The field “a/b c+.ü”: Enter a name!
          en | {'detail':'size must be 2','pointer':'#/100%'}                      | The field “100%”: size must be 2.
          en | {'detail':'is required','pointer':'#'}                              | The request body is required.
          en | {'detail':'must be a UUID','parameter':'id','in':'path'}            | The parameter “id” must be a UUID.
          en | {'detail':'is odd','parameter':'X-{0}$1','in':'header'}             | The header “X-{0}$1” is odd.
          en | {'detail':'is not well-formed','line':2,'column':10}                | The request body at line 2, column 10 is not well-formed.
          en | {'detail':'The end is before the start'}                            | The request: The end is before the start.
          fr | {'detail':'n’est pas une valeur valide','pointer':'/nom'}           | Le champ « nom » n’est pas une valeur valide.
          de | {'detail':'darf nicht leer sein','parameter':'n','in':'form'}       | Das Formularfeld „n“ darf nicht leer sein.
          en | {'detail':'is late','field':'day'}                                  | is late (field: day)
          en | 'Just text'                                                         | Just text
          """)
  void anEntryReadsAsASentence(String language, String entry, String sentence) {
    assertThat(sentence(language, entry).replace('\u00a0', ' ')).isEqualTo(sentence);
  }
}
