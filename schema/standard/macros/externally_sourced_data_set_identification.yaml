# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Externally-Sourced Data Set Identification
table: 10-22
section: "10.18"
attributes:
  - keyword: DataSetName
    type: 1
    paragraph: para_a868ea4a-4fdc-4249-9135-8f7755e75f99
  - keyword: DataSetVersion
    type: 1
    paragraph: para_0085e719-a30e-4336-a644-5e8f679d5cf4
  - keyword: DataSetSource
    type: 1
    paragraph: para_cb7c78e7-5fd9-461c-9274-35d9ccc7797f
  - keyword: DataSetDescription
    type: 3
    paragraph: para_a90d681d-251f-4122-8454-1da952a1ff4b
