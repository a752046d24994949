package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Exceedance;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.SeriesForecast;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The chances of counts above thresholds. */
public record ExceedanceResult(Forecast forecast, List<Answer> answers) implements Result {
  /** A threshold for one series, or for the sum of several. */
  public record Question(List<String> series, long threshold) {}

  /** The chance at each step alone, and within the horizon. */
  record Answer(SeriesForecast series, long threshold, Exceedance within) {}

  /** Works out the answers. */
  public static ExceedanceResult of(Forecast forecast, List<Question> questions) {
    List<Answer> answers = new ArrayList<>();
    for (Question question : questions) {
      String[] names = question.series().toArray(new String[0]);
      answers.add(
          new Answer(
              names.length == 1 ? forecast.series(names[0]) : forecast.joint().sum(names),
              question.threshold(),
              forecast.joint().exceedance(question.threshold(), names)));
    }
    return new ExceedanceResult(forecast, answers);
  }

  @Override
  public void text(Text text) {
    for (Answer answer : answers) {
      text.heading(
              "The chance that "
                  + answer.series().name()
                  + " exceeds "
                  + answer.threshold()
                  + " within the horizon is "
                  + Numbers.fixed(answer.within().probability(), 4)
                  + " (standard error "
                  + Numbers.fixed(answer.within().probabilityError(), 4)
                  + ")")
          .table(steps(answer));
    }
  }

  @Override
  public void json(Json json) {
    json.objects(
        "exceedances",
        answers,
        answer ->
            json.field("name", answer.series().name())
                .field("threshold", answer.threshold())
                .field("probability", answer.within().probability())
                .field("probabilityError", answer.within().probabilityError())
                .field("steps", steps(answer)));
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(
        Sheet.stack(
            "series",
            answers,
            answer -> answer.series().name(),
            answer -> Sheet.stack("threshold", List.of(answer), Answer::threshold, this::steps)));
  }

  private Sheet steps(Answer answer) {
    double[] byStep = answer.within().byStep();
    return Times.byStep(
        "exceedances",
        List.of("atStep", "byStep"),
        forecast.time(),
        IntStream.range(0, byStep.length).boxed().toList(),
        step ->
            List.of(answer.series().steps().get(step).survival(answer.threshold()), byStep[step]));
  }
}
