# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Occlusion Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (246244004, SCT, "Type of Stenosis")
    requirement: M
    values: DCID 3805
    paragraph: para_1aa1ffa2-4f31-461e-a1b4-883463652113
  - row: "2"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (47429007, SCT, "Associated with")
    requirement: U
    values: DCID 3815
    paragraph: para_412ecffa-c5ad-481b-ae70-bb2ad55261b5
  - row: "3"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (300842002, SCT, "Shape")
    requirement: U
    values: DCID 3806
    paragraph: para_874eead2-cf37-42ff-8a90-55c084b4360f
  - row: "4"
    relationship: HAS PROPERTIES
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (408716009, SCT, "Stenotic Lesion Length")
      Method: DCID 3804
      Units: DT (mm, UCUM, "mm")
    paragraph: para_cfe96052-0a15-4308-9086-498e4eef2912
