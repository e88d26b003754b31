# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Detections Performed
extensible: false
ordered: true
parameters:
  - DetectionCode
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111063, DCM, "Successful Detections")
    requirement: MC
    required_if: value_is(parent, "111222", "DCM") or value_is(parent, "111223", "DCM")
    forbidden_if: not (value_is(parent, "111222", "DCM") or value_is(parent, "111223", "DCM"))
    sentence: d594b4277d6e
    paragraph: para_29309dac-0669-4864-9e23-be309cc3df6f
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4017"
        vm: 1-n
        requirement: M
        arguments:
          DetectionCode: $DetectionCode
        paragraph: para_a4717139-9f8f-4e62-99e5-97e331f1fca0
  - row: "3"
    type: CONTAINER
    concept: EV (111025, DCM, "Failed Detections")
    requirement: MC
    required_if: value_is(parent, "111224", "DCM") or value_is(parent, "111223", "DCM")
    forbidden_if: not (value_is(parent, "111224", "DCM") or value_is(parent, "111223", "DCM"))
    sentence: a07f770a04ca
    paragraph: para_333927df-c0f7-44c0-a463-dc0912d1076c
    rows:
      - row: "4"
        relationship: CONTAINS
        include: "4017"
        vm: 1-n
        requirement: M
        arguments:
          DetectionCode: $DetectionCode
        paragraph: para_5d95c568-8f78-442e-ac79-ec54d07bfcde
