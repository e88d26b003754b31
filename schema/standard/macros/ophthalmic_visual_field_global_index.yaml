# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Visual Field Global Index
table: C.8.26.3-2
section: C.8.26.3.1
attributes:
  - keyword: DataObservationSequence
    type: 1
    items: 1
    paragraph: para_3b7f1877-15fe-42f8-9897-3e127483af11
    attributes:
      - include: content_item
        paragraph: para_d91f9601-a2b2-4a3c-9ba2-802866b4182c
  - keyword: IndexNormalsFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_62dd8519-a8ec-48ae-951b-47f821412656
  - keyword: IndexProbabilitySequence
    type: 1C
    required_if: IndexNormalsFlag == "YES"
    sentence: 562ae84fc6f5
    items: 1
    paragraph: para_c88495f4-0c32-45ad-8523-8289db1d990d
    attributes:
      - keyword: IndexProbability
        type: 1
        paragraph: para_82bd1907-8949-4efd-8481-d0dbdedded13
      - include: algorithm_identification
        paragraph: para_ab138f12-93c3-46b7-94cd-8bf48aa44a5b
