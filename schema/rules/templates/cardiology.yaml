# Cardiology and ultrasound.
version: 1
rules:
  - template: 3010
    row: 4
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3105
    row: 1
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3715
    row: 1
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3108
    row: 4
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3252
    row: 2
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3806
    row: 3
    name: digits
    message: the identifier must be one to three digits
    require: matches(this.TextValue, r" *\d{1,3}")

  - template: 3214
    row: 8
    name: source
    message: the reference must be to the source of the measurement
    require: same(this, row("3"))

  - template: 3214
    row: 10
    name: source
    message: the reference must be to the source of the measurement
    require: same(this, row("3"))

  - template: 3209
    row: 5
    name: threshold
    message: the threshold must be 1, 2 or 3
    require: this.NumericValue in (1, 2, 3)

  - template: 3301
    row: 12
    name: image-type
    severity: warning
    message: the image type should be STATIC, DYNAMIC or GATED
    require: this.TextValue in ("STATIC", "DYNAMIC", "GATED")

  - template: 3303
    row: 1
    name: dated
    message: the item must have an ObservationDateTime
    require: present(this.ObservationDateTime)

  - template: 3304
    row: 1
    name: dated
    message: the item must have an ObservationDateTime
    require: present(this.ObservationDateTime)

  - template: 3309
    row: 1
    name: by-value
    message: the images of an echo measurement must be given by value
    require: not any(x.ValueType == "IMAGE" for x in references(descendants(this)))

  - template: 3312
    row: 19
    name: range
    severity: warning
    message: the units of a score should give its range, as {0:10} does
    require: matches(code_value(this.MeasurementUnitsCodeSequence), r"\{.+:.+\}")

  - template: 3700
    row: 14
    name: one-per-lead
    severity: warning
    message: each lead should have only one group of measurements
    require: distinct(named(children(row("14")), "122148", "DCM").ConceptCodeSequence)

  - template: 3990
    row: 1
    name: increasing
    message: the X values of a graph must not fall
    require: increasing(row("5").NumericValue)

  - template: 5009
    row: [3, 4, 5, 6, 7]
    name: range
    severity: warning
    message: a score should be from 0 to 2
    note: The range is only described, and the units that state it are a Defined Term.
    require: this.NumericValue >= 0 and this.NumericValue <= 2

  - template: 5009
    row: 8
    name: range
    severity: warning
    message: the sum should be from 0 to twice the number of scores
    when: present(row("3", "4", "5", "6", "7"))
    require: this.NumericValue >= 0 and this.NumericValue <= 2 * count(row("3", "4", "5", "6", "7"))

  - template: 5009
    row: 8
    name: sum
    severity: warning
    message: the sum should be that of the scores
    when: count(row("3", "4", "5", "6", "7").NumericValue) == 5
    require: this.NumericValue == total(row("3", "4", "5", "6", "7").NumericValue)

  - template: 5013
    row: 5
    name: identifiers
    message: the follicles of one side must have different identifiers
    require: distinct(named(children(row("5")), "125010", "DCM").TextValue)

  - template: 5013
    row: 6
    name: identifiers
    message: groups of one kind must have different identifiers
    when: absent(named(children(row("6")), "121071", "DCM"))
    require: distinct(named(children(row("6")), "125010", "DCM").TextValue)

  - template: 5015
    row: 2b
    name: identifiers
    message: groups of one kind must have different identifiers
    note: Fibroids of another finding, site or side may have the same identifier.
    when: >-
      absent(named(children(row("2b")), "121071", "DCM")) and
      absent(named(children(row("2b")), "363698007", "SCT")) and
      absent(named(descendants(row("2b")), "272741003", "SCT"))
    require: distinct(named(children(row("2b")), "125010", "DCM").TextValue)

  - template: 5220
    row: 9
    name: one-per-fetus
    message: each fetus may have only one such section
    require: >-
      distinct(named(children(row("9")), "11951-1", "LN").TextValue) and
      distinct(named(children(row("9")), "121030", "DCM").TextValue)

  - template: 5220
    row: 11
    name: one-per-fetus
    message: each fetus may have only one such section
    require: >-
      distinct(named(children(row("11")), "11951-1", "LN").TextValue) and
      distinct(named(children(row("11")), "121030", "DCM").TextValue)

  - template: 5220
    row: 15
    name: one-per-fetus
    message: each fetus may have only one such section
    require: >-
      distinct(named(children(row("15")), "11951-1", "LN").TextValue) and
      distinct(named(children(row("15")), "121030", "DCM").TextValue)

  - template: 5300
    row: 11
    name: one-preferred
    message: only one value of a measurement may be the preferred one
    require: distinct(parents(named(children(row("11")), "121404", "DCM")).ConceptNameCodeSequence)

  - template: 5300
    row: 20
    name: one-preferred
    message: only one value of a measurement may be the preferred one
    require: distinct(parents(named(children(row("20")), "121404", "DCM")).ConceptNameCodeSequence)

  - template: 5300
    row: 13
    name: one-preferred
    message: only one value of a measurement may be the preferred one
    when: not concept_is(parents(named(children(row("13")), "121404", "DCM")), "125304", "DCM")
    require: distinct(parents(named(children(row("13")), "121404", "DCM")).ConceptNameCodeSequence)

  - template: 5300
    row: 22
    name: one-preferred
    message: only one value of a measurement may be the preferred one
    when: not concept_is(parents(named(children(row("22")), "121404", "DCM")), "125304", "DCM")
    require: distinct(parents(named(children(row("22")), "121404", "DCM")).ConceptNameCodeSequence)

  - template: 5302
    row: 17
    name: divisor
    message: the report has no measurement with the code of this divisor
    require: among(this.ConceptCodeSequence, descendants(top).ConceptNameCodeSequence)
