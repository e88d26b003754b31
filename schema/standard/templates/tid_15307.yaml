# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Acquisition Initiation Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (130791, DCM, "Acquisition Initiation Type")
    requirement: M
    values: BCID 9270
    paragraph: para_20c63869-dbff-4243-a2c6-eca8651f53d7
  - row: "2"
    type: CODE
    concept: EV (130796, DCM, "Incremental Acquisition Triggering")
    requirement: MC
    required_if: value_is(row("1"), "130795", "DCM")
    forbidden_if: not value_is(row("1"), "130795", "DCM")
    sentence: 81f7543839ec
    values: DCID 231
    paragraph: para_66d57dbd-8ee9-4425-ba67-25864d948555
  - row: "3"
    type: NUMERIC
    concept: EV (130797, DCM, "Meterset")
    vm: 1-n
    requirement: MC
    required_if: value_is(row("1"), "130795", "DCM") and absent(row("4", "5", "6"))
    forbidden_if: not value_is(row("1"), "130795", "DCM") or present(row("4", "5", "6"))
    sentence: dbfc817d5be8
    units: DCID 9269
    paragraph: para_11d847ba-2455-4107-aa8f-6791e678c71d
  - row: "4"
    type: NUMERIC
    concept: EV (130798, DCM, "Source Continuous Roll Angle")
    vm: 1-n
    requirement: MC
    required_if: value_is(row("1"), "130795", "DCM") and absent(row("3", "5", "6"))
    forbidden_if: not value_is(row("1"), "130795", "DCM") or present(row("3", "5", "6"))
    sentence: 8b8fe121a1dd
    units: EV (deg, UCUM, "deg")
    paragraph: para_6b1144f6-750d-480b-950b-e82c7abf3454
  - row: "5"
    type: NUMERIC
    concept: EV (130799, DCM, "Time after start of Radiation")
    vm: 1-n
    requirement: MC
    required_if: value_is(row("1"), "130795", "DCM") and absent(row("3", "4", "6"))
    forbidden_if: not value_is(row("1"), "130795", "DCM") or present(row("3", "4", "6"))
    sentence: 5e8726c23dc6
    units: EV (s, UCUM, "s")
    paragraph: para_794f1175-8cf8-4e13-b150-e05c774fe53a
  - row: "6"
    type: NUMERIC
    concept: EV (130800, DCM, "Percentage of expected beam-on time of Radiation")
    vm: 1-n
    requirement: MC
    required_if: value_is(row("1"), "130795", "DCM") and absent(row("3", "4", "5"))
    forbidden_if: not value_is(row("1"), "130795", "DCM") or present(row("3", "4", "5"))
    sentence: a3e4bd633159
    units: EV (%, UCUM, "%")
    paragraph: para_41a751e1-67be-4209-a1b0-f1f45539176d
