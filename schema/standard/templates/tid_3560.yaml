# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Derived Hemodynamic Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122126, DCM, "Derived Hemodynamic Measurements")
    requirement: U
    paragraph: para_33582aba-ad73-46cf-a44b-dfb6b14c2728
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3614
          Units: EV (cm2, UCUM, "cm2")
          Equation: DT (122262, DCM, "Area = Flow / 44.5 * sqrt(Gradient[mmHg])")
        paragraph: para_5f793b50-c774-43e4-ab5a-3b1514029544
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (251012002, SCT, "Mitral Valve Area")
          Units: EV (cm2, UCUM, "cm2")
          Equation: DT (122263, DCM, "MVA = Flow / 38.0 * sqrt(Gradient[mmHg])")
        paragraph: para_94f89f6a-6ca7-4b40-8307-60d35899326d
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3615
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (8277-6, LN, "Body Surface Area")
          Units: DT (cm2/m2, UCUM, "cm2/m2")
        paragraph: para_dd7491c8-ced4-43f5-b700-3c88b53dedbc
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3616
          Units: DT (s/min, UCUM, "s/min")
        paragraph: para_8e27933a-63d8-49ea-bd5e-a5096095abc2
      - row: "6"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3617
          Units: DT (ml/s, UCUM, "ml/s")
        paragraph: para_48a59355-dc86-437d-8269-1d0d3cb0543a
      - row: "7"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (54993008, SCT, "Cardiac Index")
          Units: DT (l/min/m2, UCUM, "l/min/m2")
        paragraph: para_9bea82d4-47f5-4e51-b33f-6104154530b9
      - row: "8"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3529
          Units: DT (ml/dl, UCUM, "ml/dl")
        paragraph: para_dc8edccb-686d-45d3-a715-8be7fd355f9a
      - row: "9"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3618
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_8996a302-dd6a-4efd-bb83-c12b969f5f62
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8736-1, LN, "FICK Cardiac Output")
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_17b26605-08f7-4a28-8960-25c9f8e6da00
      - row: "11"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8750-2, LN, "FICK Cardiac Index")
          Units: DT (l/min/m2, UCUM, "l/min/m2")
        paragraph: para_95e1ddec-14ad-4662-a84d-ea76e2798e59
      - row: "12"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122229, DCM, "Arteriovenous difference")
          Units: DT (ml/dl, UCUM, "ml/dl")
        paragraph: para_5d68347f-5e01-4cef-b273-303f1b0ffdc8
      - row: "13"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: BCID 3620
          Units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_1857befa-215d-4b7d-af5b-70bee04c59be
      - row: "14"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122237, DCM, "Corrected Sinus Node Recovery Time")
          Units: DT (ms, UCUM, "ms")
        paragraph: para_0d8e20c2-250a-429c-9c6c-d5e061e00032
      - row: "15"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8861-7, LN, "Left Ventricular Stroke Work")
          Units: DT (gf.m, UCUM, "gf.m")
        paragraph: para_3c79a272-667c-429f-81dd-88a8913ed506
      - row: "16"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8862-5, LN, "Right Ventricular Stroke Work")
          Units: DT (gf.m, UCUM, "gf.m")
        paragraph: para_9cd23408-a954-4c5e-800d-d24047df37f6
      - row: "17"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8863-3, LN, "Left Ventricular Stroke Work Index")
          Units: DT (gf.m/m2, UCUM, "gf.m/m2")
        paragraph: para_d3264be7-061d-4b98-aea6-5cacbc0ef792
      - row: "18"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8864-1, LN, "Right Ventricular Stroke Work Index")
          Units: DT (gf.m/m2, UCUM, "gf.m/m2")
        paragraph: para_b4d8ddfa-180e-4336-adcd-f5b3789d2f23
      - row: "19"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122238, DCM, "Max volume normalized to 50mmHg pulse pressure")
          Units: DT (ml, UCUM, "ml")
        paragraph: para_b30c1488-d118-48c9-a6ec-b54d0a090fdc
      - row: "20"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122239, DCM, "Oxygen Consumption")
          Units: DT (ml/min, UCUM, "ml/min")
          Equation: BCID 3664
        paragraph: para_39f9c95d-521d-405e-a9b3-ac3eb7ea6deb
      - row: "21"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (19217-9, LN, "Oxygen partial pressure at 50% saturation (P50)")
          Units: DCID 3500
          Equation: BCID 3666
        paragraph: para_7b368cd6-87f4-4217-9505-c247b894eeed
      - row: "22"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (11556-8, LN, "Blood Oxygen partial pressure")
          Units: DCID 3500
        paragraph: para_0fd088f5-881f-43ee-9027-4d504dcbc828
      - row: "23"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3618
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (8277-6, LN, "Body Surface Area")
          Units: DT (l/min/m2, UCUM, "l/min/m2")
        paragraph: para_e22b2d1d-269f-4b24-80bb-9cd99985a7c8
      - row: "24"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3619
          Units: DCID 3502
        paragraph: para_6ad83965-bbec-4751-bf0b-56e544a019e3
      - row: "25"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3619
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (8277-6, LN, "Body Surface Area")
          Units: DCID 3503
        paragraph: para_694db808-d8ea-47ca-8766-485e6a96dde5
      - row: "26"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122227, DCM, "Left to Right Flow")
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_b5df82f9-e597-4316-ad61-a15ef1d32d01
      - row: "27"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122228, DCM, "Right to Left Flow")
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_b6b491e0-bf9b-435e-9f16-bf2420f06ce1
      - row: "28"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (90096001, SCT, "Stroke Volume")
          Units: DT (ml, UCUM, "ml")
        paragraph: para_0fc7fa46-4de3-40bf-bd59-cf0f6579e436
      - row: "29"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (90096001, SCT, "Stroke Volume")
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (8277-6, LN, "Body Surface Area")
          Units: DT (ml/m2, UCUM, "ml/m2")
        paragraph: para_5cc9c453-c2d5-41a1-a1b9-e3c5638e132f
      - row: "30"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (268384009, SCT, "Total blood volume")
          Units: DT (l, UCUM, "l")
        paragraph: para_82a93784-8155-486d-82a2-8bf3e57fd688
      - row: "31"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3667
          Units: DT (%, UCUM, "%")
          Equation: DCID 3668
        paragraph: para_8443cdcf-28c1-4b08-ae83-720e94a5a6b1
