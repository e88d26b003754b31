# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Synchronization
table: C.7.6.18-1
section: C.7.6.18.1
attributes:
  - keyword: CardiacSynchronizationTechnique
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - NONE
      - REALTIME
      - PROSPECTIVE
      - RETROSPECTIVE
      - PACED
  - keyword: CardiacSignalSource
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
    defined:
      - ECG
      - VCG
      - PP
      - MR
  - keyword: CardiacRRIntervalSpecified
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
  - keyword: CardiacBeatRejectionTechnique
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    sentence: fc8975cf1b2e
    defined:
      - NONE
      - RR_INTERVAL
      - QRS_LOOP
      - PVC
  - keyword: LowRRValue
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    sentence: fc8975cf1b2e
  - keyword: HighRRValue
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    sentence: fc8975cf1b2e
  - keyword: IntervalsAcquired
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
  - keyword: IntervalsRejected
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
  - keyword: SkipBeats
    type: 3
  - keyword: CardiacFramingType
    type: 1C
    required_if: fact(framing_not_forward)
    otherwise: allowed
    sentence: c541166b5a9c
    defined:
      - FORW
      - BACK
      - PCNT
