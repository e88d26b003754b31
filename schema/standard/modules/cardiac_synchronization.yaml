# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_9ff45272-845b-460d-8499-1c5fce93ce85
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
    paragraph: para_ca310676-31e7-4c59-9b00-11cffa7c6a09
  - keyword: CardiacRRIntervalSpecified
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
    paragraph: para_d0b86e32-ee91-4edd-8bb5-e219573f413f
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
    paragraph: para_53211451-77e6-42cc-88e8-40f289698ab1
  - keyword: LowRRValue
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    sentence: fc8975cf1b2e
    paragraph: para_c2b368d0-8de1-4fe3-9283-762fd2256421
  - keyword: HighRRValue
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
    sentence: fc8975cf1b2e
    paragraph: para_f9ff3765-7dac-4583-b158-ad2e8b0b6b4b
  - keyword: IntervalsAcquired
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
    paragraph: para_50a205f4-7d42-4e52-9cf3-e248bb2e724d
  - keyword: IntervalsRejected
    type: 2C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and CardiacSynchronizationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and CardiacSynchronizationTechnique != "NONE"
    sentence: b08cc4282842
    paragraph: para_a0d25bad-2415-4663-a757-e61bd1546637
  - keyword: SkipBeats
    type: 3
    paragraph: para_bcad7856-3c0a-4b5c-9420-53728dcd402f
  - keyword: CardiacFramingType
    type: 1C
    required_if: fact(framing_not_forward)
    otherwise: allowed
    sentence: c541166b5a9c
    defined:
      - FORW
      - BACK
      - PCNT
    paragraph: para_6630df55-dae0-489b-b597-6c8842fabe64
