# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3481
      Units: EV (mm, UCUM, "mm")
      Derivation: DCID 3488
      TargetSite: BCID 3486
    paragraph: para_e1a4d1ba-7f69-4fab-966c-59147d9b1410
  - row: "2"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3482
      Units: EV (mm2, UCUM, "mm2")
      Derivation: DCID 3488
      TargetSite: BCID 3486
    paragraph: para_34e9dc2a-4901-41a2-846f-0531f504708b
  - row: "3"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3483
      Units: EV (mm, UCUM, "mm")
    paragraph: para_496bcc9d-4655-4678-95d3-83fff6f844f2
  - row: "4"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (122355, DCM, "Arc of Calcium")
      Units: EV (deg, UCUM, "degrees")
      TargetSite: BCID 3486
    paragraph: para_a3dc8adf-752f-4e26-a6fa-35613a1bfe1f
  - row: "5"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (408714007, SCT, "Lumen Area Stenosis")
      Units: EV (%, UCUM, "%")
    paragraph: para_0751a425-e9e4-4645-be76-4ebb2f9d7755
  - row: "6"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122354, DCM, "Plaque Burden")
      Units: EV (%, UCUM, "%")
      TargetSite: BCID 3486
    paragraph: para_80af3501-d391-494e-8a6f-6329bcf9b5d5
  - row: "7"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3484
      Units: EV ({ratio}, UCUM, "ratio")
      TargetSite: BCID 3486
    paragraph: para_0f61cbe8-0724-4ba6-a433-dcc2b99e354a
  - row: "8"
    include: "3255"
    vm: 1-n
    requirement: U
    paragraph: para_0610d79f-8af0-466c-9933-df8e40080321
  - row: "9"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122339, DCM, "Stent Volume Obstruction")
      Units: EV (%, UCUM, "%")
    paragraph: para_d2a5f37c-bc1e-451c-9755-3ae7a4270211
