# yaml-language-server: $schema=../../template_readings.schema.json
# Ultrasound, implants and patient information: TID 5000 to 9999.
version: 1
readings:
  - template: 5002  # row 6
    sentence: 21277800fd03
    note: Limits the count for each fetus, and sets no condition.
  - template: 5220  # row 15
    sentence: 9e88079d7acf
    note: The two titles of CID 12245 that are not fetal.
    forbidden_if: concept_is(row("1"), "125195", "DCM") or concept_is(row("1"), "125197", "DCM")
  - template: [5301, 5302]  # rows 2; 3
    sentence: ba6a954ede2f
    note: Only this item shows how the value was chosen or derived.
    required_if: unknown
    forbidden_if: unknown
  - template: [5301, 5302]  # rows 3; 4
    sentence: cf0462b7e7f5
    note: Only this item shows how the value was chosen or derived.
    required_if: unknown
    forbidden_if: unknown
  - template: 5302  # row 11
    sentence: 55c38aff0e24
    note: What is significant is for the author to judge.
    required_if: value_is(row("9"), "44324008", "SCT") and unknown
    forbidden_if: not value_is(row("9"), "44324008", "SCT") or unknown
  - template: 5302  # row 12
    sentence: 8ecd528baba6
    note: What is significant is for the author to judge.
    required_if: unknown
    forbidden_if: unknown
  - template: 5302  # row 13
    sentence: fd8f07adc4fc
    note: What is significant is for the author to judge.
    required_if: unknown
    forbidden_if: unknown
  - template: 5302  # row 14
    sentence: 56ec211a64a8
    note: What is significant is for the author to judge.
    required_if: unknown
    forbidden_if: unknown
  - template: 5302  # row 15
    sentence: d4bb00a4d4de
    note: What is significant is for the author to judge.
    required_if: unknown
    forbidden_if: unknown
  - template: 5302  # row 16
    sentence: 5fdf9e0bad32
    note: What is significant is for the author to judge.
    required_if: unknown
    forbidden_if: unknown
  - template: 7000  # row 4
    sentence: 7108bb15ac2c
    note: Depends on other documents.
    required_if: unknown
    forbidden_if: unknown
  - template: 7000  # row 5
    sentence: ad8b155cde31
    note: Depends on other documents.
    required_if: unknown
    forbidden_if: unknown
  - template: 7000  # row 10
    sentence: 7b5846e73a62
    note: >-
      Read as several components. It could also mean several items in one, so none is forbidden.
    required_if: >-
      any(concept_is(x, "112346", "DCM") and not same(x, parent) for x in children(row("6")))
    forbidden_if: >-
      not any(concept_is(x, "112346", "DCM") and not same(x, parent) for x in children(row("6")))
      and unknown
  - template: 7000  # row 34
    sentence: 7e235620dbb3
    note: Spatial Fiducials Storage. A private class may hold fiducials too.
    required_if: row("33").ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
    forbidden_if: >-
      row("33").ReferencedSOPClassUID != "1.2.840.10008.5.1.4.1.1.66.2" and
      matches(row("33").ReferencedSOPClassUID, r"1\.2\.840\.10008\..*")
  - template: 7000  # row 43
    sentence: cf2e98527c66
    note: Spatial Fiducials Storage. A private class may hold fiducials too.
    required_if: row("42").ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
    forbidden_if: >-
      row("42").ReferencedSOPClassUID != "1.2.840.10008.5.1.4.1.1.66.2" and
      matches(row("42").ReferencedSOPClassUID, r"1\.2\.840\.10008\..*")
  - template: 9007  # row 2
    sentence: 6e5e4d0faaca
    note: Depends on the service that carries the data set.
    required_if: unknown
    forbidden_if: unknown
