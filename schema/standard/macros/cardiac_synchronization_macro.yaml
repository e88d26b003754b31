# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Cardiac Synchronization
table: C.7.6.16-8
section: C.7.6.16.2.7
attributes:
  - keyword: CardiacSynchronizationSequence
    type: 1
    items: 1
    paragraph: para_67f96e63-c5c4-4d3a-8bf5-3aa9d3700376
    attributes:
      - keyword: NominalPercentageOfCardiacPhase
        type: 1C
        required_if: any(x.DimensionIndexPointer == tag(this) for x in top.DimensionIndexSequence)
        otherwise: allowed
        sentence: ae3b029dbdfb
        origin: reading
        paragraph: para_10e47dd8-96f4-48dc-93da-0a44dc578d08
      - keyword: NominalCardiacTriggerDelayTime
        type: 1
        paragraph: para_8783c217-2f5d-4559-8834-ecde3fc551db
      - keyword: ActualCardiacTriggerDelayTime
        type: 1C
        required_if: IntervalsAcquired == 1
        otherwise: allowed
        sentence: c5f14a75c61c
        paragraph: para_9dc8c84d-a67f-4ba3-a46f-4a8f2fed8209
      - keyword: NominalCardiacTriggerTimePriorToRPeak
        type: 3
        paragraph: para_6b0499aa-6643-4baa-8b27-0505ea53871f
      - keyword: ActualCardiacTriggerTimePriorToRPeak
        type: 3
        paragraph: para_e3d35a90-248d-4d8c-8567-08cf9d8660c1
      - keyword: IntervalsAcquired
        type: 3
        paragraph: para_bb686330-6c80-45c5-9b40-4a165d2a94f7
      - keyword: IntervalsRejected
        type: 3
        paragraph: para_31908b4d-7734-4363-a933-d5048bc8ea23
      - keyword: HeartRate
        type: 3
        paragraph: para_f02f3fc8-06d3-45ce-b264-f5a5547dc4c6
      - keyword: RRIntervalTimeNominal
        type: 1C
        required_if: CardiacSynchronizationTechnique not in ("NONE", "REALTIME")
        otherwise: allowed
        sentence: 642dcca4f435
        paragraph: para_ca6f0823-e2a9-4db4-a019-75508452556c
      - keyword: LowRRValue
        type: 3
        paragraph: para_1bd7fbe8-bdbb-4de4-b25f-1c88d3c9bf53
      - keyword: HighRRValue
        type: 3
        paragraph: para_341a8ced-ccbb-44a9-9221-a508bd23e45a
