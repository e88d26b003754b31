# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SOP Instance Reference
table: 10-11
section: "10.8"
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1
    paragraph: para_01f3f1cd-dd4d-471c-b080-9961faf6d1fb
  - keyword: ReferencedSOPInstanceUID
    type: 1
    paragraph: para_ee639991-ef92-4300-9a16-339d6e7d18b0
