# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attribute Value
table: 10.26-1
section: "10.26"
attributes:
  - keyword: SelectorAEValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3c418b362be9
  - keyword: SelectorASValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 086b357a39ac
  - keyword: SelectorATValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a706e91813b3
  - keyword: SelectorCSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 38aab950c5f6
  - keyword: SelectorDAValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bfd4809ecbe7
  - keyword: SelectorDSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 604a8c017a6e
  - keyword: SelectorDTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 95240c385c7b
  - keyword: SelectorFDValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2479b26ae512
  - keyword: SelectorFLValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6cca5c5e2474
  - keyword: SelectorISValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8b5725b989b9
  - keyword: SelectorLOValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f17b103d0205
  - keyword: SelectorLTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5eb8662fc454
  - keyword: SelectorOBValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2f4af06330a2
  - keyword: SelectorODValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f95086ca6413
  - keyword: SelectorOFValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 696df8eb7836
  - keyword: SelectorOLValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b98fc1059277
  - keyword: SelectorOVValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a1e685036729
  - keyword: SelectorOWValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 08a3b173d2a4
  - keyword: SelectorPNValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 99a808f157d1
  - keyword: SelectorSHValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 26b28aaf2c87
  - keyword: SelectorSLValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba17626b8705
  - keyword: SelectorSSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4867c05fddad
  - keyword: SelectorSTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b094c8ca65c3
  - keyword: SelectorSVValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 930f0fb762de
  - keyword: SelectorTMValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a787d0da95f7
  - keyword: SelectorUCValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b9229c26adc3
  - keyword: SelectorUIValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 18eb858e1d46
  - keyword: SelectorULValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f8d3aed7dcb6
  - keyword: SelectorUNValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "829888087788"
  - keyword: SelectorURValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 50b7dd540ced
  - keyword: SelectorUSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8f172da86145
  - keyword: SelectorUTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c08abeba68af
  - keyword: SelectorUVValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bcf9e294a402
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5439aaaa430c
    attributes:
      - include: code_sequence
