# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiotherapy Keys
table: F.5-46
section: F.5.46
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_fc38b5a6-89a1-4a3b-8721-ce41eb309141
  - keyword: InstanceNumber
    type: 1
    paragraph: para_8d9d7b8d-2f4e-4c99-992f-dd0d5238a0f9
  - keyword: UserContentLabel
    type: 1C
    required_if: item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.481.12", "1.2.840.10008.5.1.4.1.1.481.13", "1.2.840.10008.5.1.4.1.1.481.14", "1.2.840.10008.5.1.4.1.1.481.15")
    otherwise: unknown
    sentence: 235e43886f3e
    origin: reading
    paragraph: para_a00a2804-f75c-4535-9263-e61a3c417975
  - keyword: UserContentLongLabel
    type: 1C
    required_if: item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.481.10", "1.2.840.10008.5.1.4.1.1.481.11", "1.2.840.10008.5.1.4.1.1.481.16", "1.2.840.10008.5.1.4.1.1.481.17", "1.2.840.10008.5.1.4.1.1.481.18", "1.2.840.10008.5.1.4.1.1.481.19", "1.2.840.10008.5.1.4.1.1.481.20")
    otherwise: unknown
    sentence: e9615db43e35
    origin: reading
    paragraph: para_d0156e79-6e7f-4ab3-852d-f865f891c6c7
  - keyword: ContentDescription
    type: 2
    paragraph: para_4bc1c8f5-6d48-4f4a-8c6e-84477071a49c
  - keyword: ContentCreatorName
    type: 2
    paragraph: para_dc36eabf-7003-4e61-be7b-61461dfc99ab
  - wildcard: any
