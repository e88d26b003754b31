# Radiation dose, and the administration of agents.
version: 1
rules:
  - template: 10002
    row: 7
    name: range
    severity: warning
    message: an uncertainty should be from 0 to 100 percent
    require: this.NumericValue >= 0 and this.NumericValue <= 100

  - template: 10041
    row: 7
    name: range
    severity: warning
    message: an uncertainty should be from 0 to 100 percent
    require: this.NumericValue >= 0 and this.NumericValue <= 100

  - template: 10003B
    row: 9
    name: per-pulse
    message: there must be one value, or one for each pulse
    when: count(row("9")) > 1
    require: count(row("9")) == row("7").NumericValue

  - template: 10003B
    row: 11
    name: per-pulse
    message: there must be one value, or one for each pulse
    when: count(row("11")) > 1
    require: count(row("11")) == row("7").NumericValue

  - template: 10003B
    row: 12
    name: per-pulse
    message: there must be one value, or one for each pulse
    when: count(row("12")) > 1
    require: count(row("12")) == row("7").NumericValue

  - template: 10003B
    row: 15
    name: per-pulse
    message: there must be one value, or one for each pulse
    when: count(row("15")) > 1
    require: count(row("15")) == row("7").NumericValue

  - template: 10012
    row: 3b
    name: phantom
    message: no irradiation event has this phantom
    when: >-
      present(named(children(named(children(named(children(top), "113819", "DCM")), "113829",
      "DCM")), "113835", "DCM"))
    require: >-
      among(this.ConceptCodeSequence, named(children(named(children(named(children(top), "113819",
      "DCM")), "113829", "DCM")), "113835", "DCM").ConceptCodeSequence)

  - template: 10041
    row: 26b
    name: phantom
    message: no irradiation event has this phantom
    when: >-
      present(named(children(named(children(named(children(top), "130501", "DCM")), "113829",
      "DCM")), "113835", "DCM"))
    require: >-
      among(this.ConceptCodeSequence, named(children(named(children(named(children(top), "130501",
      "DCM")), "113829", "DCM")), "113835", "DCM").ConceptCodeSequence)

  - template: 10012
    row: 3
    name: sum
    severity: warning
    message: the total should be the sum of the events' dose length products
    when: >-
      count(named(children(named(children(named(children(top), "113819", "DCM")), "113829", "DCM")),
      "113838", "DCM").NumericValue) == count(named(children(top), "113819", "DCM")) and
      count(named(children(top), "113819", "DCM")) == row("2").NumericValue
    require: >-
      this.NumericValue >= 0.99 * total(named(children(named(children(named(children(top), "113819",
      "DCM")), "113829", "DCM")), "113838", "DCM").NumericValue) - count(named(children(top),
      "113819", "DCM")) and this.NumericValue <= 1.01 *
      total(named(children(named(children(named(children(top), "113819", "DCM")), "113829", "DCM")),
      "113838", "DCM").NumericValue) + count(named(children(top), "113819", "DCM"))

  - template: 10012
    row: 5
    name: coded
    message: an ICRP publication must be given by its code
    require: not matches(this.TextValue, r"(?i)\s*ICRP\s*(Pub(lication|\.)?)?\s*(60|103)")

  - template: 10013
    row: 14
    name: per-source
    message: each X-ray source must have its parameters
    require: count(row("14")) >= row("13").NumericValue

  - template: 10013
    row: 34
    name: method
    message: a derived effective diameter is only for the methods of AAPM Report 204
    require: not (value_is(row("31"), "113988", "DCM") or value_is(row("31"), "113989", "DCM"))

  - template: 10042
    row: 37
    name: method
    message: a derived effective diameter is only for the methods of AAPM Report 204
    require: not (value_is(row("34"), "113988", "DCM") or value_is(row("34"), "113989", "DCM"))

  - template: 10022
    row: [13, 16]
    name: dated
    severity: warning
    message: the item should have an ObservationDateTime, for when it was measured
    require: present(this.ObservationDateTime)

  - template: 10024
    row: [6, 11, 15, 16]
    name: dated
    severity: warning
    message: the item should have an ObservationDateTime, for when it was measured
    require: present(this.ObservationDateTime)

  - template: 10032
    row: 5
    name: organ
    message: the estimate gives no dose for this organ
    when: present(row_of("10031", "7"))
    require: among(this.ConceptCodeSequence, row_of("10031", "7").ConceptCodeSequence)

  - template: 10040
    row: 8
    name: once
    severity: warning
    message: each irradiation event should have only one summary
    require: distinct(named(children(row("8")), "113769", "DCM").UID)

  - template: 10044
    row: [6, 8]
    name: start
    message: the table must begin at the time when the period starts
    require: >-
      not is_later(first(cells(this, 1).SelectorDTValue), row("2").DateTime) and not
      is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10045
    row: [7, 11, 15, 19, 23]
    name: start
    message: the table must begin at the time when the period starts
    require: >-
      not is_later(first(cells(this, 1).SelectorDTValue), row("2").DateTime) and not
      is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10053
    row: [6, 8, 10, 12, 14, 16]
    name: start
    message: the table must begin at the time when the period starts
    require: >-
      not is_later(first(cells(this, 1).SelectorDTValue), row("2").DateTime) and not
      is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10054
    row: 13
    name: start
    message: the table must begin at the time when the period starts
    require: >-
      not is_later(first(cells(this, 1).SelectorDTValue), row("2").DateTime) and not
      is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10044
    row: [6, 8]
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10045
    row: [7, 11, 15, 19, 23]
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10053
    row: [6, 8, 10, 12, 14, 16]
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10054
    row: 13
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10048
    row: 6
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10050
    row: 8
    name: end
    message: the table must not go past the end of the period
    require: not is_later(last(cells(this, 1).SelectorDTValue), row("3").DateTime)

  - template: 10048
    row: 6
    name: start
    message: the table must not begin before the period starts
    require: not is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10050
    row: 8
    name: start
    message: the table must not begin before the period starts
    require: not is_later(row("2").DateTime, first(cells(this, 1).SelectorDTValue))

  - template: 10054
    row: 13
    name: column
    message: column 2 must be the distance from source to detector
    require: >-
      absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113750",
      "DCM")

  - template: 10043
    row: 11
    name: apart
    message: the periods of radiation output must not overlap
    when: same(named(children(row("11")), "113832", "DCM").TextValue)
    require: >-
      apart(named(children(row("11")), "111526", "DCM").DateTime, named(children(row("11")),
      "111527", "DCM").DateTime)

  - template: 10046
    row: 5
    name: once
    severity: warning
    message: each filter should be described only once
    require: distinct(named(children(row("5")), "130527", "DCM").TextValue)

  - template: 10050
    row: 5
    name: right-handed
    message: the matrix must not mirror, as both coordinate systems are right-handed
    require: keeps_hand(cells(this, 0).SelectorFDValue)

  - template: 10051
    row: 14
    name: right-handed
    message: the matrix must not mirror, as both coordinate systems are right-handed
    require: keeps_hand(cells(this, 0).SelectorFDValue)

  - template: 10052
    row: 9
    name: right-handed
    message: the matrix must not mirror, as both coordinate systems are right-handed
    require: keeps_hand(cells(this, 0).SelectorFDValue)

  - template: 10051
    row: 10
    name: identified
    message: no filter of TID 10046 has this identification
    when: >-
      present(named(children(named(children(named(children(named(children(top), "130505", "DCM")),
      "130512", "DCM")), "130531", "DCM")), "130527", "DCM"))
    require: >-
      among(this.TextValue, named(children(named(children(named(children(named(children(top),
      "130505", "DCM")), "130512", "DCM")), "130531", "DCM")), "130527", "DCM").TextValue)

  - template: 10052
    row: 5
    name: identified
    message: no attenuator of TID 10047 has this identification
    when: >-
      present(named(children(named(children(named(children(named(children(top), "130505", "DCM")),
      "130513", "DCM")), "130531", "DCM")), "130527", "DCM"))
    require: >-
      among(this.TextValue, named(children(named(children(named(children(named(children(top),
      "130505", "DCM")), "130513", "DCM")), "130531", "DCM")), "130527", "DCM").TextValue)

  - template: 11003
    row: 2
    name: agent
    message: no imaging agent has this identifier
    when: present(named(children(named(children(top), "130183", "DCM")), "130254", "DCM"))
    require: >-
      among(this.TextValue, named(children(named(children(top), "130183", "DCM")), "130254",
      "DCM").TextValue)

  - template: 11022
    row: 7
    name: agent
    message: no imaging agent has this identifier
    when: present(named(children(named(children(top), "130183", "DCM")), "130254", "DCM"))
    require: >-
      among(this.TextValue, named(children(named(children(top), "130183", "DCM")), "130254",
      "DCM").TextValue)

  - template: 11023
    row: 2
    name: agent
    message: no imaging agent has this identifier
    when: present(named(children(named(children(top), "130183", "DCM")), "130254", "DCM"))
    require: >-
      among(this.TextValue, named(children(named(children(top), "130183", "DCM")), "130254",
      "DCM").TextValue)

  - template: 11006
    row: 4
    name: numbered
    message: the steps must be numbered from 1, without a gap or a repeat
    note: The numbers are those of the plan, and a step of it may not have been performed.
    when: >-
      not concept_is(top, "130227", "DCM") and
      count(named(children(row("4")), "130445", "DCM").NumericValue) == count(row("4"))
    require: >-
      distinct(named(children(row("4")), "130445", "DCM").NumericValue) and
      is_integer(named(children(row("4")), "130445", "DCM").NumericValue) and not
      named(children(row("4")), "130445", "DCM").NumericValue < 1 and not named(children(row("4")),
      "130445", "DCM").NumericValue > count(row("4"))

  - template: 11008
    row: 2
    name: digits
    message: the identifier of a phase must be its number
    require: matches(this.TextValue, r" *\d+")

  - template: 11007
    row: 13
    name: activities
    message: each phase must have as many activities as the others
    require: >-
      all(count(named(children(x), "130237", "DCM")) * count(parents(named(children(row("13")),
      "130237", "DCM"))) == count(named(children(row("13")), "130237", "DCM")) for x in
      parents(named(children(row("13")), "130237", "DCM")))

  - template: 11008
    row: 5
    name: heads
    message: a phase must not have more activities than the injector has heads
    require: count(row("5")) <= row_of("11007", "15").NumericValue
