# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stenotic Flow Reserve
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122548, DCM, "Stenotic Flow Reserve")
      Units: DT ({ratio}, UCUM, "ratio")
    paragraph: para_53649cb2-e190-4f31-b3e9-05f8d90ecb80
  - row: "2"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122549, DCM, "Poiseuille Resistance")
      Units: DT (mm[Hg].s/cm, UCUM, "mmHG.s/cm")
    paragraph: para_eefdd9b7-1dce-4d16-8214-77b27d96f727
  - row: "3"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122550, DCM, "Turbulence Resistance")
      Units: DT (mm[Hg].s2/cm2, UCUM, "mmHG.s2/cm2")
    paragraph: para_95029ab2-d4eb-4ced-885d-41d28c30838c
  - row: "4"
    relationship: CONTAINS
    include: "300"
    requirement: M
    arguments:
      Measurement: EV (122555, DCM, "Estimated Normal Flow")
      Units: DT (ml/s, UCUM, "ml/s")
    paragraph: para_35384cbb-fadd-49fb-b64a-ec3b198f0d07
  - row: "5"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122551, DCM, "Pressure Drop at SFR")
      Units: DT (mm[Hg], UCUM, "mmHg")
    paragraph: para_15e70394-a78a-4548-9a91-4502c114f379
  - row: "6"
    relationship: CONTAINS
    type: IMAGE
    requirement: U
    paragraph: para_9d0fe19b-0242-47fc-a89c-549d00a441f4
