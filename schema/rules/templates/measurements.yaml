# Measurements, regions, identifiers and reports in general.
version: 1
rules:
  - template: 1009
    row: 4
    name: issuer
    message: >-
      an issuer must have the form namespace^universal ID^its type, with both or neither of the last
      two
    require: matches(this.TextValue, r"[^^]*(\^\^?|\^[^^]+\^[^^]+)?")

  - template: 8001
    row: 2
    name: issuer
    message: >-
      an issuer must have the form namespace^universal ID^its type, with both or neither of the last
      two
    require: matches(this.TextValue, r"[^^]*(\^\^?|\^[^^]+\^[^^]+)?")

  - template: 8002
    row: 3
    name: issuer
    message: >-
      an issuer must have the form namespace^universal ID^its type, with both or neither of the last
      two
    require: matches(this.TextValue, r"[^^]*(\^\^?|\^[^^]+\^[^^]+)?")

  - template: 1005
    row: 4
    name: issuer
    severity: warning
    message: >-
      an issuer should have the form namespace^universal ID^its type, with both or neither of the
      last two
    note: The description is headed with rows 5 and 6, so it is only implied for this one.
    require: matches(this.TextValue, r"[^^]*(\^\^?|\^[^^]+\^[^^]+)?")

  - template: 1005
    row: 6
    name: issuer
    message: >-
      an issuer must have the form namespace^universal ID^its type, with both or neither of the last
      two
    require: matches(this.TextValue, r"[^^]*(\^\^?|\^[^^]+\^[^^]+)?")

  - template: 1401
    row: 1
    name: positive
    message: the value must be greater than 0
    require: this.NumericValue > 0

  - template: 1402
    row: 1
    name: positive
    message: the value must be greater than 0
    require: this.NumericValue > 0

  - template: 1401
    row: 2
    name: closed-outline
    message: a POLYLINE that outlines a region must end at its first point
    when: this.GraphicType == "POLYLINE"
    require: is_closed(this.GraphicData)

  - template: 1402
    row: 2
    name: closed-outline
    message: a POLYLINE that outlines a region must end at its first point
    when: this.GraphicType == "POLYLINE"
    require: is_closed(this.GraphicData)

  - template: 1401
    row: 5
    name: segmentation
    message: the reference must be to a segmentation image
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")

  - template: 1402
    row: 5
    name: segmentation
    message: the reference must be to a segmentation image
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")

  - template: 1410
    row: 7
    name: segmentation
    message: the reference must be to a segmentation image
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")

  - template: 4129
    row: 10
    name: segmentation
    message: the reference must be to a segmentation
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[4578]")

  - template: 1401
    row: 6
    name: segmentation
    message: the reference must be to a segmentation image
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")

  - template: 1402
    row: 6
    name: segmentation
    message: the reference must be to a segmentation image
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")

  - template: 1411
    row: 7
    name: segmentation
    message: the reference must be to a segmentation image or a surface segmentation
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[4578]")

  - template: 1401
    row: 5
    name: one-frame
    message: the reference must give one ReferencedFrameNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")
    require: count(this.ReferencedFrameNumber) == 1

  - template: 1401
    row: 6
    name: one-frame
    message: the reference must give one ReferencedFrameNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")
    require: count(this.ReferencedFrameNumber) == 1

  - template: 1402
    row: 5
    name: segment
    message: the reference must give a ReferencedSegmentNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")
    require: present(this.ReferencedSegmentNumber)

  - template: 1402
    row: 6
    name: segment
    message: the reference must give a ReferencedSegmentNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[478]")
    require: present(this.ReferencedSegmentNumber)

  - template: 4129
    row: 10
    name: segment
    message: the reference must give a ReferencedSegmentNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[4578]")
    require: present(this.ReferencedSegmentNumber)

  - template: 1410
    row: 7
    name: one-segment
    message: the reference must give one ReferencedSegmentNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[4578]")
    require: count(this.ReferencedSegmentNumber) == 1

  - template: 1411
    row: 7
    name: one-segment
    message: the reference must give one ReferencedSegmentNumber
    when: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[4578]")
    require: count(this.ReferencedSegmentNumber) == 1

  - template: 1410
    row: 8b
    name: structure-set
    message: the reference must be to an RT Structure Set
    require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"

  - template: 1411
    row: 12b
    name: structure-set
    message: the reference must be to an RT Structure Set
    require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"

  - template: 1410
    row: 8c
    name: roi-number
    message: the identifier must be an ROI Number, and so a whole number
    require: matches(this.TextValue, r" *[-+]?\d+")

  - template: 1411
    row: 12c
    name: roi-number
    message: the identifier must be an ROI Number, and so a whole number
    require: matches(this.TextValue, r" *[-+]?\d+")

  - template: 4108
    row: 1
    name: plain
    message: a tracking identifier must have no leading space and no control character
    require: matches(this.TextValue, r"[^\x00-\x20\x7f][^\x00-\x1f\x7f]*")

  - template: 2000
    row: 1
    name: root
    message: this template may stand only at the root of a report
    require: same(this, top)

  - template: 2005
    row: 1
    name: root
    message: this template may stand only at the root of a report
    require: same(this, top)

  - template: 2010
    row: 1
    name: root
    message: this template may stand only at the root of a report
    require: same(this, top)

  - template: 4200
    row: 1
    name: root
    message: this template may stand only at the root of a report
    require: same(this, top)

  - template: 2005
    row: 1
    name: observer
    message: the report must have an AuthorObserverSequence or a VerifyingObserverSequence
    require: present(top.AuthorObserverSequence) or present(top.VerifyingObserverSequence)

  - template: 2005
    row: 10
    name: unnamed
    message: the item must have no concept name
    require: absent(this.ConceptNameCodeSequence)

  - template: 2010
    row: [8, 9, 10]
    name: unnamed
    message: the item must have no concept name
    require: absent(this.ConceptNameCodeSequence)

  - template: 2006
    row: 20
    name: heading
    message: each heading may be used only once
    require: >-
      distinct(row("20").ConceptNameCodeSequence) and not any(among(x.ConceptNameCodeSequence,
      row("6", "8", "10", "13", "16", "19").ConceptNameCodeSequence) for x in row("20") if
      present(x.ConceptNameCodeSequence))

  - template: 7000
    row: [4, 5]
    name: plans
    message: the references must be to implantation plans
    require: >-
      all(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.88.70" for x in children(this) if
      x.ValueType == "COMPOSITE")

  - template: 7000
    row: 7
    name: sop-class
    message: the reference must be to an implant assembly template
    require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.44.1"

  - template: 7000
    row: [11, 13]
    name: sop-class
    message: the reference must be to an implant template
    require: >-
      this.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.43.1", "1.2.840.10008.5.1.4.44.1",
      "1.2.840.10008.5.1.4.45.1")

  - template: 7000
    row: 17
    name: component
    message: no selected implant component has this ID
    when: present(row("9"))
    require: among(this.TextValue, row("9").TextValue)

  - template: 7000
    row: 1
    name: one-connection
    message: a component's mating feature set may be in only one connection
    require: distinct(pairs(row("17").TextValue, row("18").TextValue))

  - template: 7000
    row: 33
    name: sop-class
    message: the reference must not be to an image
    require: >-
      not matches(this.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*")

  - template: 7000
    row: 38
    name: sop-class
    message: the reference must be to an encapsulated PDF
    require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.104.1"

  - template: 7000
    row: 40
    name: sop-class
    message: the reference must be to a spatial registration
    require: >-
      this.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.1", "1.2.840.10008.5.1.4.1.1.66.3")

  - template: 7000
    row: 42
    name: sop-class
    message: the reference must be to neither an image nor a spatial registration
    require: >-
      not matches(this.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|2|7|13\.1)(\.\d+)*") and this.ReferencedSOPClassUID !=
      "1.2.840.10008.5.1.4.1.1.66.1"

  - template: 4302
    row: 3
    name: index-lesion
    message: only one lesion may be the index lesion
    require: count(valued(named(descendants(row("3")), "C110961", "NCIt"), "373066001", "SCT")) <= 1

  - template: 11004
    row: [5, 12]
    name: ucum
    message: the units must be a code of UCUM
    require: scheme(this.MeasurementUnitsCodeSequence) == "UCUM"

  - template: 8131
    row: 9
    name: ucum
    message: the units must be a code of UCUM
    require: scheme(this.MeasurementUnitsCodeSequence) == "UCUM"

  - template: 8182
    row: 12
    name: per-time
    severity: warning
    message: the units should be a quantity per unit of time
    when: scheme(this.MeasurementUnitsCodeSequence) == "UCUM"
    require: matches(code_value(this.MeasurementUnitsCodeSequence), r".*(/|-1|Hz|Bq).*")

  - template: 9002
    row: 12
    name: per-time
    severity: warning
    message: the units should be a quantity per unit of time
    when: scheme(this.MeasurementUnitsCodeSequence) == "UCUM"
    require: matches(code_value(this.MeasurementUnitsCodeSequence), r".*(/|-1|Hz|Bq).*")

  - template: 9006
    row: 3
    name: dated
    message: the item must have an ObservationDateTime
    require: present(this.ObservationDateTime)

  - template: 2010
    row: 1
    name: observers-closed
    message: no item may be added to the rows of an observer
    note: Without an observer, the template's own lack of a row reports such an item.
    when: present(row("6"))
    require: >-
      all(among(x.ConceptNameCodeSequence, row("6").ConceptNameCodeSequence) for x in children(this)
      if x.RelationshipType == "HAS OBS CONTEXT")

  - template: 5008
    row: 2
    name: one-type
    message: the measurements of one group must have one concept name
    note: Each include gives one member of a group. A code from outside them may be an addition.
    when: >-
      all(concept_in(x, "12005") or concept_in(x, "12006") or concept_in(x, "12007") or
      concept_in(x, "12009") for x in row("2"))
    require: same(row("2").ConceptNameCodeSequence)
