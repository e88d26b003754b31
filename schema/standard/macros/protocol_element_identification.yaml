# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Protocol Element Identification
table: 10.28-1
section: "10.28"
attributes:
  - keyword: ProtocolElementNumber
    type: 1
    checks:
      - require: this == item_number()
        sentence: a052c0555587
    paragraph: para_dd774495-c083-482d-be58-8a9d21850435
  - keyword: ProtocolElementName
    type: 2
    paragraph: para_0fdb120f-a624-42df-a089-a1ee19c52170
  - keyword: ProtocolElementPurpose
    type: 3
    paragraph: para_4357405e-ad59-4cb4-9580-08d6b746b8dd
  - keyword: ProtocolElementCharacteristicsSummary
    type: 3
    paragraph: para_3223e606-30af-4290-b735-b224fc3f643d
