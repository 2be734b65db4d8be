# The results that each release corrected, and why. `docs/upgrading.md` shows the same rows.
# `when` names a condition in `verify/signoff/corrections.py`, and `results` are patterns of the
# values and of the checks' parts, such as `pressure:limit`, that may then differ. `{conditional}`
# stands for each check that now has a condition.
"0.1.0": []
"0.2.0":
  - when: overhang
    why: Only the part of the slider that lies on the base now carries load, and both ends of the stroke are solved.
    results: &all_that_loads_give
      [overturning:*, lift_off:*, equilibrium:*, pressure*, hertz_validity:*, contact*, friction.*,
       drive.*, face.*, life.*, wear*, base_wear:*]
  - when: carriage
    why: A carriage's pressure now also varies across the width of each face, and `equilibrium` reports the drive force.
    results: *all_that_loads_give
  - when: under_tested_range
    why: The tribokinetic law no longer falls to zero below its tested range, and a prediction of zero wear no longer passes.
    results: &all_of_wear [life.*, face.*.life, wear*, base_wear:*]
  - when: other_friction
    why: Wear now uses at least the friction at which the library's constants were measured, and their tested range is treated as a range of shear stress.
    results: *all_of_wear
  - when: conforming_bush
    why: A bush's wear now uses at least the peak pressure of a fully bedded bush.
    results: *all_of_wear
  - when: no_stroke
    why: Without a stroke, only the mean wear of the base is known, so the check now gives a warning at best.
    results: [base_wear:status, base_wear:waiver]
  - when: own_constants
    why: Wear constants now give a warning if they have no source or are used near their threshold.
    results: [wear_model_range:*]
  - when: bush
    why: A bush's peak pressure is now reported even if no limit is known.
    results: [contact_stress:value, contact_stress:unit]
  - when: repair
    why: The new check `layer` fails if the allowable wear would go through the layer.
    results: [layer:*]
  - when: forecast
    why: The remaining life now uses the greatest wear and the fastest of three rates, and fails once the predicted date has passed.
    results: [life.remaining*, inspection.next, short-of-target:*, no-trend:*, past-predicted-end:*]
  - when: readings
    why: The forecast now takes account of slider surveys, a groove's measured width when new, the elapsed time and the greatest wear.
    results:
      [life.remaining*, inspection.next, wear.measured, wear.predicted, wear.ratio, distance.run, "*-reading*",
       worn-out*, short-of-target:*, no-trend:*, no-prediction:*, distance-falls:*, past-predicted-end:*]
"0.3.0":
  - when: condition
    why: A check whose answer depends on a fact that the spec does not establish now gives a condition, and no longer passes, fails or is skipped.
    results: ["{conditional}:*"]
  - when: unbounded_wear
    why: Wear that no measurement limits is now judged by the rate that it needs, and fails only if even the hopeful end does.
    results: [wear_life:*, base_wear:*, life.required_rate]
  - when: base_wears
    why: The base's wear is now always judged, by the slider's allowance if it has none of its own.
    results: [base_wear:*]
  - when: reverses
    why: A load case that is given by its rate stops under its load, so it now takes the pressure limit for low speed.
    results: [pressure:*, pressure_worn:*]
  - when: factored_weights
    why: The weights are now also taken without the load factor, since they may be what holds the carriage down.
    results: &all_of_a_carriage
      [overturning:*, equilibrium:*, pressure*, pv*, friction.*, drive.*, face.*, life.*, wear*, base_wear:*,
       accuracy*, deflection:*, cut.force]
  - when: reverses
    why: A load case that is given by its rate now has the inertia of a crank or of its ramps, and is judged at its greatest speed.
    results: [overturning:*, equilibrium:*, pressure*, pv*, speed:*, friction.*, drive.*, face.*, life.*, wear*, base_wear:*, accuracy*, deflection:*]
  - when: condition
    why: A way oil alone no longer passes the check on stick-slip, which is also skipped where the guide has no equilibrium.
    results: [stick_slip:*]
  - when: milling
    why: The forces of a milling cutter's teeth now add as vectors, and `cut.force` is their greatest sum.
    results: *all_of_a_carriage
  - when: turning_either_way
    why: A turning cut's passive force is now taken in every direction that the spec leaves open.
    results: *all_of_a_carriage
  - when: gibs
    why: Wear now opens every gib and keeper, even one that was set with no clearance.
    results: [pressure_worn:*, pressure.worn*, clearance:*]
  - when: worn_at_speed
    why: The pressure with worn clearances is now held to the limit for low speed, if the new pressure is within that.
    results: [pressure_worn:*]
  - when: own_datum
    why: Only ways that face up now share a level's datum. Any other way is measured from the line through its own ends.
    results: [survey*, accuracy*, deflection:*]
  - when: unknown_facing
    why: Twist is now given only between ways that are known to be parallel.
    results: [survey.twist]
  - when: accuracy
    why: The error at the tool now includes rocking under the slider's own weight and the play of a gib set with no clearance. The deflection now includes any play that friction can hold open.
    results: [accuracy*, deflection:*]
  - when: conditional_repair
    why: The record now says whether the inspections have met or broken the design's condition on wear, and no longer forecasts an end from a target alone.
    results: ["condition-*", past-predicted-end:*]
  - when: own_datum_on_slider
    why: In a survey of the slider, only ways whose names show that they face up now share a level's datum.
    results:
      [life.remaining*, inspection.next, wear.measured, wear.predicted, wear.ratio, distance.run, "*-reading*", survey-shows-less:*,
       wear-falls:*, worn-out*, short-of-target:*, "no-*", forecast-by-date:*, estimated-distance:*, distance-falls:*, past-predicted-end:*]
  - when: bed_survey
    why: A recorded survey of the bed is now judged with the corrected error at the tool.
    results: ["bed-*"]
