# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry
extensible: true
ordered: false
rows:
  - row: "1"
    type: IMAGE
    requirement: M
    paragraph: para_346435b0-7359-4b32-ae75-f049411bd86b
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        include: "1602"
        requirement: U
        paragraph: para_f6cd2d56-dee7-4033-81ac-103814659876
