# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: ProtocolElementName
    type: 2
  - keyword: ProtocolElementPurpose
    type: 3
  - keyword: ProtocolElementCharacteristicsSummary
    type: 3
