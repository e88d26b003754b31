# Specimens and radiotherapy parameters.
version: 1
rules:
  - template: 8004
    row: [3, 4, 5]
    name: pixels
    message: an offset in the current image must be in pixels
    when: row("1").TextValue == "CURRENT IMAGE"
    require: units_are(this, "{pixel}", "UCUM")

  - template: 8004
    row: 7
    name: sop-class
    message: the reference must be to a presentation state
    require: matches(this.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.11\.\d+")

  - template: 15301
    row: 13
    name: range
    message: a mass fraction must be from 0 to 1
    require: this.NumericValue >= 0 and this.NumericValue <= 1

  - template: 15307
    row: 2
    name: increasing
    message: the values that trigger single acquisitions must differ and increase
    when: value_is(this, "373067005", "SCT")
    require: >-
      distinct(row("3", "4", "5", "6").NumericValue) and increasing(row("3", "4", "5",
      "6").NumericValue)

  - template: 15307
    row: 2
    name: increments
    message: repeated acquisitions need a start and an interval, and may have a stop
    when: value_is(this, "373066001", "SCT") and present(row("3", "4", "5", "6"))
    require: count(row("3", "4", "5", "6")) in (2, 3)
