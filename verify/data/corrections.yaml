# The results that each release corrected, and why. `docs/upgrading.md` shows the same rows.
# `when` names a condition in `verify/signoff/corrections.py`, and `results` are patterns of the
# values and of the checks' parts, such as `pressure:limit`, that may then differ.
"0.1.0": []
"0.2.0":
  - when: overhang
    why: Only the part of a slider that lies on its base bears, and the ends of the stroke are solved.
    results: &all_that_loads_give
      [overturning:*, lift_off:*, equilibrium:*, pressure*, hertz_validity:*, contact*, friction.*,
       drive.*, face.*, life.*, wear*, base_wear:*]
  - when: carriage
    why: A carriage's pressure varies across each face too, and `equilibrium` gives its drive force.
    results: *all_that_loads_give
  - when: under_tested_range
    why: Below its tested range the tribokinetic law no longer falls to zero, and no wear is no pass.
    results: &all_of_wear [life.*, face.*.life, wear*, base_wear:*]
  - when: other_friction
    why: Wear takes at least the friction at which the library's constants were measured, and their range is one of shear.
    results: *all_of_wear
  - when: conforming_bush
    why: A bush never wears at less than the peak of one that has bedded in.
    results: *all_of_wear
  - when: no_stroke
    why: Without a stroke only the base's mean wear is known, which is at best a warning.
    results: [base_wear:status, base_wear:waiver]
  - when: own_constants
    why: Wear constants that have no source, or are used near their threshold, give a warning.
    results: [wear_model_range:*]
  - when: bush
    why: A bush's peak pressure is given even where no limit is known.
    results: [contact_stress:value, contact_stress:unit]
  - when: repair
    why: The new check `layer` fails where the allowable wear reaches through the layer.
    results: [layer:*]
  - when: forecast
    why: The remaining life takes the greatest wear and the fastest of three rates, and fails once its date is past.
    results: [life.remaining*, inspection.next, short-of-target:*, no-trend:*, past-predicted-end:*]
  - when: readings
    why: Surveys of the slider, a groove's width when new, the calendar and the greatest wear now count among the readings.
    results:
      [life.remaining*, inspection.next, wear.measured, wear.predicted, wear.ratio, distance.run, "*-reading*",
       worn-out*, short-of-target:*, no-trend:*, no-prediction:*, distance-falls:*, past-predicted-end:*]
