# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ventricular Pressure Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122122, DCM, "Ventricular pressure measurements")
    requirement: M
    paragraph: para_ae954324-d1ad-45d9-b402-8151eff204da
    rows:
      - row: "2"
        include: "3530"
        requirement: M
        arguments:
          LocationName: EV (363698007, SCT, "Finding Site")
          LocationValue: DCID 3609
        paragraph: para_320c01d4-8323-43c9-b236-5670a3a7044e
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT")
        forbidden_if: value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT") or value_is(row("2"), "45503006", "SCT")
        sentence: 52f01114983d
        origin: reading
        arguments:
          Measurement: EV (276780008, SCT, "Left Ventricular Systolic blood pressure")
          Units: DCID 3500
        paragraph: para_41efe6d2-8171-4acb-b5aa-66525107a580
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT")
        forbidden_if: value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT") or value_is(row("2"), "45503006", "SCT")
        sentence: 52f01114983d
        origin: reading
        arguments:
          Measurement: EV (276781007, SCT, "Left Ventricular End Diastolic pressure")
          Units: DCID 3500
        paragraph: para_957fb9fa-3599-471c-8a0c-b5d19d03655f
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT")
        forbidden_if: value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT") or value_is(row("2"), "45503006", "SCT")
        sentence: c2bd383947f9
        origin: reading
        arguments:
          Measurement: EV (276772001, SCT, "Right Ventricular Systolic blood pressure")
          Units: DCID 3500
        paragraph: para_c4eed884-4f57-4943-a557-1212bd9c5537
      - row: "6"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT")
        forbidden_if: value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT") or value_is(row("2"), "45503006", "SCT")
        sentence: c2bd383947f9
        origin: reading
        arguments:
          Measurement: EV (276774000, SCT, "Right Ventricular End Diastolic pressure")
          Units: DCID 3500
        paragraph: para_e56164c0-bbec-4223-a95b-def020c2a139
      - row: "7"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "45503006", "SCT")
        forbidden_if: present(row("2")) and not value_is(row("2"), "45503006", "SCT")
        sentence: ae35d7819b29
        origin: reading
        arguments:
          Measurement: EV (122194, DCM, "Ventricular Systolic blood pressure")
          Units: DCID 3500
        paragraph: para_48321a78-0c80-44fe-b4cf-324209008b2a
      - row: "8"
        relationship: CONTAINS
        include: "300"
        requirement: MC
        required_if: value_is(row("2"), "45503006", "SCT")
        forbidden_if: present(row("2")) and not value_is(row("2"), "45503006", "SCT")
        sentence: ae35d7819b29
        origin: reading
        arguments:
          Measurement: EV (122191, DCM, "Ventricular End Diastolic pressure")
          Units: DCID 3500
        paragraph: para_637f1658-327c-40d8-92b8-1b67b4ea7ec1
      - row: "9"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_d82a3101-30c1-498c-bbdf-746300da47c0
