# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Group Keys
table: F.5-39
section: F.5.39
attributes:
  - keyword: ImplantTemplateGroupName
    type: 1
    paragraph: para_b0a86cb4-ed1c-4aac-8409-4053b5c5bb93
  - keyword: ImplantTemplateGroupDescription
    type: 3
    paragraph: para_bee8c9ff-b146-476d-8bf5-c45f5c8dd11c
  - keyword: ImplantTemplateGroupIssuer
    type: 1
    paragraph: para_65190110-429d-4243-95d8-88e973705fa5
