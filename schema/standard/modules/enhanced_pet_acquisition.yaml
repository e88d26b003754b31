# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Acquisition
table: C.8.22-2
section: C.8.22.2
attributes:
  - keyword: AcquisitionStartCondition
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - DENS
      - RDD
      - MANU
      - AUTO
      - CARD_TRIG
      - RESP_TRIG
    paragraph: para_56cd5490-7fbe-4232-bdb9-14fa4884f2f4
  - keyword: StartDensityThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "DENS"
    sentence: e06f06b4f792
    paragraph: para_5a2f7158-b634-4e05-8476-811419ada704
  - keyword: StartRelativeDensityDifferenceThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "RDD"
    sentence: dfc065e94b16
    paragraph: para_c1e4984e-f04c-49f7-ab65-524a0b2c606f
  - keyword: StartCardiacTriggerCountThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "CARD_TRIG"
    sentence: 7d790dc9dbda
    paragraph: para_9186ee58-b405-47a4-bcf7-613149e61575
  - keyword: StartRespiratoryTriggerCountThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "RESP_TRIG"
    sentence: a124eee2625a
    paragraph: para_c19a182e-79cb-4f54-acf1-0fdc6e99d365
  - keyword: AcquisitionTerminationCondition
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - CNTS
      - DENS
      - RDD
      - MANU
      - OVFL
      - TIME
      - CARD_TRIG
      - RESP_TRIG
    paragraph: para_95b1937c-e912-4a40-9a28-d9d728dfef72
  - keyword: TerminationCountsThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "CNTS"
    sentence: ab197d90c266
    paragraph: para_87fc23ff-0b5b-4410-b7cd-ae68297f756a
  - keyword: TerminationDensityThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "DENS"
    sentence: 5348187f154f
    paragraph: para_328ed2da-775b-4bd2-9860-1dd4c241c8a3
  - keyword: TerminationRelativeDensityThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "RDD"
    sentence: 1af2fef8c852
    paragraph: para_a65fe32b-6a15-4b21-9c82-f3295898259c
  - keyword: TerminationTimeThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "TIME"
    sentence: e84e43f4df25
    paragraph: para_c531a01f-2b6f-43a3-86f3-cb11d24d5a05
  - keyword: TerminationCardiacTriggerCountThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "CARD_TRIG"
    sentence: f1307460803a
    paragraph: para_adb2d69e-0b57-4cdc-a758-6e8cd619043d
  - keyword: TerminationRespiratoryTriggerCountThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "RESP_TRIG"
    sentence: ffe19ad4f44b
    paragraph: para_3410a37d-4099-4e18-bdfa-b8990ce9aea5
  - keyword: TypeOfDetectorMotion
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - STATIONARY
      - STEP AND SHOOT
      - CONTINUOUS
      - WOBBLE
      - CLAMSHELL
    paragraph: para_3d4b78a6-d119-45c5-bc47-6e190a1f4f02
  - keyword: DetectorGeometry
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and TypeOfDetectorMotion == "STATIONARY"
    otherwise: ImageType[1] == "DERIVED" and TypeOfDetectorMotion == "STATIONARY"
    sentence: fddc1e74e0a6
    defined:
      - CYLINDRICAL_RING
      - CYL_RING_PARTIAL
      - MULTIPLE_PLANAR
      - MUL_PLAN_PARTIAL
    paragraph: para_abf3bef0-c647-449b-baba-dc9db055a2b4
  - keyword: TransverseDetectorSeparation
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_7dabcca0-20d5-4201-96ac-e32baa82702d
  - keyword: AxialDetectorDimension
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_e5cdd793-d641-42f9-98c3-f27f6d345f8e
  - keyword: CollimatorType
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - NONE
      - RING
    paragraph: para_d746adcf-2544-40e3-9e5d-5255d1209fe0
  - keyword: CoincidenceWindowWidth
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_c0e04112-b126-420a-8a11-31e45d9c17f3
  - keyword: EnergyWindowRangeSequence
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    items: 1-n
    paragraph: para_a06fff25-658f-4668-8005-18833ceb10c0
    attributes:
      - keyword: EnergyWindowLowerLimit
        type: 1
        paragraph: para_bf883083-6ae6-4166-9ce3-5f279864bb92
      - keyword: EnergyWindowUpperLimit
        type: 1
        paragraph: para_a11ddc89-8d03-4e95-a1d6-8a6fb7bc568a
  - keyword: TableMotion
    type: 1
    enumerated:
      - STATIC
      - DYNAMIC
    paragraph: para_cff2ec4b-b06b-4b5a-9688-270b53ca636f
  - keyword: TimeOfFlightInformationUsed
    type: 1
    enumerated:
      - "TRUE"
      - "FALSE"
    paragraph: para_24f6c7b9-fea9-4904-853e-6f4817d6219b
  - include: mandatory_view_and_slice_progression_direction
    paragraph: para_40634f79-47b9-4c68-92c3-073a41897df7
  - keyword: IsocenterPosition
    type: 3
    paragraph: para_46707916-821c-45aa-8813-1b36ff425c11
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
    paragraph: para_046d575b-3420-4b9d-9880-ad275fb403f9
