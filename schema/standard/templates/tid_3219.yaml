# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Segment Values
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122510, DCM, "Length Luminal Segment")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_b160c643-c554-4bba-992c-492a0f15daa5
  - row: "2"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
      Derivation: EV (255605001, SCT, "Minimum")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_0261601c-087c-4829-8f7d-11fc6f7d5194
  - row: "3"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
      Derivation: EV (56851009, SCT, "Maximum")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_69eadd9d-30e6-4692-a723-81a3062964d4
  - row: "4"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
      Derivation: EV (373098007, SCT, "Mean")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_7086e979-69a2-4ef3-bb3e-1bee3efad306
  - row: "5"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
      Derivation: EV (386136009, SCT, "Standard Deviation")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_e2ddd61a-f6a8-41e0-9865-e37c8a87bbd1
