# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiopharmaceutical Usage
table: C.7.6.16.2-20
section: C.7.6.16.2.19
attributes:
  - keyword: RadiopharmaceuticalUsageSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RadiopharmaceuticalAgentNumber
        type: 1
