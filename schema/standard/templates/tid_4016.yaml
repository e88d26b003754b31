# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Analyses Performed
extensible: false
ordered: true
parameters:
  - AnalysisCode
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111062, DCM, "Successful Analyses")
    requirement: MC
    required_if: value_is(parent, "111222", "DCM") or value_is(parent, "111223", "DCM")
    forbidden_if: not (value_is(parent, "111222", "DCM") or value_is(parent, "111223", "DCM"))
    sentence: d594b4277d6e
    paragraph: para_45d91de2-7087-4b80-88f3-907f8340ab4b
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4018"
        vm: 1-n
        requirement: M
        arguments:
          AnalysisCode: $AnalysisCode
        paragraph: para_7441f518-3bec-487d-b607-dea102e38002
  - row: "3"
    type: CONTAINER
    concept: EV (111024, DCM, "Failed Analyses")
    requirement: MC
    required_if: value_is(parent, "111224", "DCM") or value_is(parent, "111223", "DCM")
    forbidden_if: not (value_is(parent, "111224", "DCM") or value_is(parent, "111223", "DCM"))
    sentence: a07f770a04ca
    paragraph: para_89f3555c-61bf-4d30-a51e-7ecd63edc848
    rows:
      - row: "4"
        relationship: CONTAINS
        include: "4018"
        vm: 1-n
        requirement: M
        arguments:
          AnalysisCode: $AnalysisCode
        paragraph: para_98c856ed-7794-49d8-9669-3c15f70ac8f8
