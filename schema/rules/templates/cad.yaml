# Computer-aided detection.
version: 1
rules:
  - template: 4000
    row: 3
    name: evidence
    message: the image library must have each image of CurrentRequestedProcedureEvidenceSequence
    when: present(row("4"))
    require: >-
      all(among(x.ReferencedSOPInstanceUID, row("4").ReferencedSOPInstanceUID) for x in
      evidence(top) if matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*"))

  - template: 4000
    row: 1
    name: performed
    message: >-
      the detections and analyses together must refer to each image of
      CurrentRequestedProcedureEvidenceSequence
    when: >-
      present(descendants(row("7", "9")).ReferencedSOPInstanceUID) and not
      concept_is(descendants(row("7", "9")), "112002", "DCM")
    require: >-
      all(among(x.ReferencedSOPInstanceUID, descendants(row("7", "9")).ReferencedSOPInstanceUID) for
      x in evidence(top) if matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*"))

  - template: 4100
    row: 1
    name: performed
    message: >-
      the detections and analyses together must refer to each image of
      CurrentRequestedProcedureEvidenceSequence
    when: >-
      present(descendants(row("7", "9")).ReferencedSOPInstanceUID) and not
      concept_is(descendants(row("7", "9")), "112002", "DCM")
    require: >-
      all(among(x.ReferencedSOPInstanceUID, descendants(row("7", "9")).ReferencedSOPInstanceUID) for
      x in evidence(top) if matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*"))

  - template: 4120
    row: 1
    name: performed
    message: >-
      the detections and analyses together must refer to each image of
      CurrentRequestedProcedureEvidenceSequence
    when: >-
      present(descendants(row("6", "8")).ReferencedSOPInstanceUID) and not
      concept_is(descendants(row("6", "8")), "112002", "DCM")
    require: >-
      all(among(x.ReferencedSOPInstanceUID, descendants(row("6", "8")).ReferencedSOPInstanceUID) for
      x in evidence(top) if matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*"))

  - template: 4002
    row: 9
    name: later
    severity: warning
    message: the follow-up date should be later than the StudyDate
    require: is_later(this.Date, top.StudyDate)

  - template: 4005
    row: 1
    name: contralateral
    message: an asymmetry's targets must be related contra-laterally
    when: value_is(parent, "129789007", "SCT") or value_is(parent, "129790003", "SCT")
    require: value_is(this, "111155", "DCM")

  - template: 4005
    row: 7
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4009
    row: 2
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4010
    row: 4
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4011
    row: 4
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4012
    row: 2
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4013
    row: 2
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4005
    row: 8
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4009
    row: 3
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4010
    row: 5
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4011
    row: 5
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4012
    row: 3
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4013
    row: 3
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4005
    row: 9
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4009
    row: 4
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4010
    row: 6
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4011
    row: 6
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4012
    row: 4
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4013
    row: 4
    name: by-reference
    message: the measured path must give its image by reference
    require: >-
      all(present(references(x)) for x in children(this) if x.ValueType == "SCOORD" and
      present(children(x)))

  - template: 4005
    row: 11
    name: operands
    message: the two values of a difference must have one concept name, and its units
    require: >-
      same(references(this).ConceptNameCodeSequence) and (absent(references(this)) or
      same(references(this).MeasurementUnitsCodeSequence, this.MeasurementUnitsCodeSequence))

  - template: 4103
    row: 9
    name: operands
    message: the two values of a difference must have one concept name, and its units
    require: >-
      same(references(this).ConceptNameCodeSequence) and (absent(references(this)) or
      same(references(this).MeasurementUnitsCodeSequence, this.MeasurementUnitsCodeSequence))

  - template: 4126
    row: 6
    name: operands
    message: the two values of a difference must have one concept name, and its units
    require: >-
      same(references(this).ConceptNameCodeSequence) and (absent(references(this)) or
      same(references(this).MeasurementUnitsCodeSequence, this.MeasurementUnitsCodeSequence))

  - template: 4005
    row: 13
    name: operands
    message: the two codes of a difference must have one concept name
    require: same(references(this).ConceptNameCodeSequence)

  - template: 4103
    row: 11
    name: operands
    message: the two codes of a difference must have one concept name
    require: same(references(this).ConceptNameCodeSequence)

  - template: 4126
    row: 8
    name: operands
    message: the two codes of a difference must have one concept name
    require: same(references(this).ConceptNameCodeSequence)

  - template: 4006
    row: 3
    name: whole
    message: the operating point must be a whole number
    require: is_integer(this.NumericValue)

  - template: 4006
    row: 3
    name: maximum
    message: the operating point must not exceed the maximum for its kind of detection
    when: >-
      any(True for x in named(children(children(named(children(top), "111064", "DCM"))), "111022",
      "DCM") if among(x.ConceptCodeSequence, row("1").ConceptCodeSequence))
    require: >-
      any(this.NumericValue <= named(children(x), "111072", "DCM").NumericValue for x in
      named(children(children(named(children(top), "111064", "DCM"))), "111022", "DCM") if
      among(x.ConceptCodeSequence, row("1").ConceptCodeSequence))

  - template: 4104
    row: 7
    name: whole
    message: the operating point must be a whole number
    require: is_integer(this.NumericValue)

  - template: 4104
    row: 7
    name: maximum
    message: the operating point must not exceed the maximum for its kind of detection
    when: >-
      any(True for x in named(children(children(named(children(top), "111064", "DCM"))), "111022",
      "DCM") if among(x.ConceptCodeSequence, row("1", "2").ConceptCodeSequence))
    require: >-
      any(this.NumericValue <= named(children(x), "111072", "DCM").NumericValue for x in
      named(children(children(named(children(top), "111064", "DCM"))), "111022", "DCM") if
      among(x.ConceptCodeSequence, row("1", "2").ConceptCodeSequence))

  - template: 4127
    row: 4
    name: whole
    message: the operating point must be a whole number
    require: is_integer(this.NumericValue)

  - template: 4127
    row: 4
    name: maximum
    message: the operating point must not exceed the maximum for its kind of detection
    when: >-
      any(True for x in named(children(children(named(children(top), "111064", "DCM"))), "111022",
      "DCM") if among(x.ConceptCodeSequence, row("1", "2").ConceptCodeSequence))
    require: >-
      any(this.NumericValue <= named(children(x), "111072", "DCM").NumericValue for x in
      named(children(children(named(children(top), "111064", "DCM"))), "111022", "DCM") if
      among(x.ConceptCodeSequence, row("1", "2").ConceptCodeSequence))

  - template: 4125
    row: 4
    name: whole
    message: the operating point must be a whole number
    require: is_integer(this.NumericValue)

  - template: 4023
    row: 6
    name: whole
    message: the operating point must be a whole number
    require: is_integer(this.NumericValue)

  - template: 4023
    row: 2
    name: range
    severity: warning
    message: the operating point should be from 0 to the maximum
    require: this.NumericValue >= 0 and this.NumericValue <= row("1").NumericValue

  - template: 4023
    row: 6
    name: range
    severity: warning
    message: the operating point should be from 0 to the maximum
    require: this.NumericValue >= 0 and this.NumericValue <= row("1").NumericValue

  - template: 4023
    row: 6
    name: distinct
    message: no operating point may be listed twice
    require: distinct(row("6").NumericValue)

  - template: 4023
    row: 6
    name: complete
    message: the table must have one operating point more than the maximum
    require: count(row("6")) == row("1").NumericValue + 1

  - template: 4006
    row: 10
    name: geometry
    message: the reference must be to a finding of breast geometry
    require: concept_is(this, "111059", "DCM") and value_is(this, "111100", "DCM")

  - template: 4006
    row: 25
    name: calcification
    message: a finding within a cluster must be an individual calcification
    require: value_is(this, "129770007", "SCT")

  - template: 4006
    row: 18
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4006
    row: 20
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4008
    row: 2
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4021
    row: 2
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4107
    row: 3
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4017
    row: 8
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4018
    row: 8
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4017
    row: 4
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4018
    row: 4
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4104
    row: 20
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4104
    row: 23
    name: library
    message: the reference must be to an image of the image library
    require: inside(this, "111028", "DCM")

  - template: 4006
    row: 19
    name: one-image
    message: all regions must be in the same image
    require: same(references(row("19")))

  - template: 4104
    row: 21
    name: one-image
    message: all regions must be in the same image
    require: same(children(row("21")).ReferencedSOPInstanceUID)

  - template: 4127
    row: 13
    name: one-image
    message: all regions must be in the same image
    require: same(children(row("13")).ReferencedSOPInstanceUID)

  - template: 4008
    row: 4
    name: one-image
    message: the reference must be to the same item as that of the breast outline
    require: same(this, row("2"))

  - template: 4021
    row: 4
    name: one-image
    message: the reference must be to the same item as that of the center
    require: same(this, row("2"))

  - template: 4021
    row: 6
    name: one-image
    message: the reference must be to the same item as that of the center
    require: same(this, row("2"))

  - template: 4107
    row: 6
    name: one-image
    message: the reference must be to the same item as that of the center
    require: same(this, row("3"))

  - template: 4107
    row: 5
    name: one-image
    message: the image must be that of the center
    require: same(this.ReferencedSOPInstanceUID, row("2").ReferencedSOPInstanceUID)

  - template: 4017
    row: 7
    name: by-reference
    message: in a mammography report, a region must give its image by reference
    require: not concept_is(top, "111036", "DCM")

  - template: 4018
    row: 7
    name: by-reference
    message: in a mammography report, a region must give its image by reference
    require: not concept_is(top, "111036", "DCM")
