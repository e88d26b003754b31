# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Study Keys
table: F.5-2
section: F.5.2
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_17606de6-030f-4af0-a821-c916d834532a
  - keyword: StudyDate
    type: 1
    paragraph: para_56c450d5-c268-495a-bde3-9b34757475f1
  - keyword: StudyTime
    type: 1
    paragraph: para_82776031-8ea8-4c77-90c8-82d48dc52013
  - keyword: StudyDescription
    type: 2
    paragraph: para_d5809056-527b-4841-b125-160fd435bf35
  - keyword: StudyInstanceUID
    type: 1
    paragraph: para_c7177ae6-753a-41da-b4f3-7a3e82987b94
  - keyword: StudyID
    type: 1
    paragraph: para_eea4a26f-a771-46d1-a863-0c85ba1509e8
  - keyword: AccessionNumber
    type: 2
    paragraph: para_6858bf20-74a0-480d-9bd4-96b9bda7b4e0
  - wildcard: any
