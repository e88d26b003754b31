# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Plaque Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (122376, DCM, "Total Plaque Volume")
    requirement: U
    units: DT (mm3, UCUM, "mm3")
    paragraph: para_53fe5c83-99ee-4ec2-963d-97f1836ffb20
  - row: "2"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (112233002, SCT, "Margin")
    requirement: U
    values: DCID 3715
    paragraph: para_b23f6907-3b0a-4b28-b534-00386bca6028
  - row: "3"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (49755003, SCT, "Morphologically Abnormal Structure")
    vm: 1-n
    requirement: M
    values: DCID 3802
    paragraph: para_572e193e-1c61-4110-b882-451df5a5cb81
  - row: "4"
    relationship: HAS PROPERTIES
    include: "3905"
    requirement: U
    paragraph: para_5ec3b070-d757-4d4e-b069-8e0d9ad88927
  - row: "5"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: DT (413912008, SCT, "Contrast Media Seen in Plaque")
    paragraph: para_2c634734-9b02-4d35-a9de-3aee04d4a509
