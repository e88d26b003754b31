# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Functional MR
table: C.8-100c
section: C.8.13.5.15
attributes:
  - keyword: FunctionalMRSequence
    type: 1
    items: 1
    attributes:
      - keyword: SettlingPhaseFrame
        type: 1C
        required_if: FunctionalSettlingPhaseFramesPresent == "YES"
        sentence: f4e28e63266b
        enumerated:
          - "YES"
          - "NO"
      - keyword: FunctionalSyncPulse
        type: 1
