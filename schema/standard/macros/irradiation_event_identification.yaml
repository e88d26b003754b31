# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Irradiation Event Identification
table: C.7.6.16-19
section: C.7.6.16.2.18
attributes:
  - keyword: IrradiationEventIdentificationSequence
    type: 1
    items: 1
    attributes:
      - keyword: IrradiationEventUID
        type: 1
