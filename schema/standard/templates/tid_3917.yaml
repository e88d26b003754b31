# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Aneurysm Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (410668003, SCT, "Length")
      ModType: EV (260858005, SCT, "Extent")
      ModValue: DT (38717003, SCT, "Longitudinal")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_490b4033-81ff-447f-be13-164430cd8c2a
  - row: "2"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (118565006, SCT, "Volume")
      Method: DCID 3807
      Units: DT (mm3, UCUM, "mm3")
    paragraph: para_3f5ed35b-d7be-4563-b97d-b8d7a1f0a9cf
  - row: "3"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (415816005, SCT, "Vessel Lumen Cross-Sectional Area Increase")
      Units: DT (%, UCUM, "%")
    paragraph: para_8d4f95dc-230c-4c84-96de-54af9ecef3ef
  - row: "4"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (415816005, SCT, "Vessel Lumen Cross-Sectional Area Increase")
      Units: DT (mm2, UCUM, "mm2")
    paragraph: para_e8e578db-464e-433a-8570-b7f4fca83cfa
  - row: "5"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (415817001, SCT, "Vessel Lumen Cross-Sectional Diameter Increase")
      Units: DT (%, UCUM, "%")
    paragraph: para_319afd63-8069-4fff-b25a-1ca1a3b05ad0
  - row: "6"
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (415817001, SCT, "Vessel Lumen Cross-Sectional Diameter Increase")
      Units: DT (mm, UCUM, "mm")
    paragraph: para_75e06818-2b5c-4354-82e9-851ddc881b96
