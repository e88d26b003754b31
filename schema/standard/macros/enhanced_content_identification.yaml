# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Content Identification
table: 10.9.1-1
section: 10.9.1
attributes:
  - keyword: UserContentLabel
    type: 1
    paragraph: para_4113b380-63ed-450d-b63e-705b99ae07a3
  - keyword: ContentDescription
    type: 2
    paragraph: para_b37c129e-9944-4b76-88e1-30781d17a3dc
  - include: content_creator
    paragraph: para_ce4160fc-58eb-4c55-96fd-9b58cb0f7f63
