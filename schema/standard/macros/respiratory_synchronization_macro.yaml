# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Respiratory Synchronization
table: C.7.6.16-18
section: C.7.6.16.2.17
attributes:
  - keyword: RespiratorySynchronizationSequence
    type: 1
    items: 1
    paragraph: para_49fca175-e180-41d7-9e91-f238fb6fe012
    attributes:
      - keyword: RespiratoryIntervalTime
        type: 1C
        required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME") and (absent(RespiratoryTriggerType) or RespiratoryTriggerType in ("TIME", "BOTH"))
        sentence: ad4c56a62b2c
        paragraph: para_35116cc7-3826-4f81-9b24-6ac9b34a4c36
      - keyword: NominalPercentageOfRespiratoryPhase
        type: 1C
        required_if: any(x.DimensionIndexPointer == tag(this) for x in top.DimensionIndexSequence)
        otherwise: allowed
        sentence: ae3b029dbdfb
        origin: reading
        paragraph: para_1af5ca01-1903-4014-abef-57c6f003d544
      - keyword: NominalRespiratoryTriggerDelayTime
        type: 1
        paragraph: para_dfc5d5e0-c4a6-4636-bcb4-2dfb2d883b06
      - keyword: ActualRespiratoryTriggerDelayTime
        type: 1C
        required_if: RespiratoryTriggerType in ("TIME", "BOTH")
        sentence: cdc264b641e3
        paragraph: para_73b9685c-afb3-41d8-8fee-3cdcac136b36
      - keyword: StartingRespiratoryAmplitude
        type: 1C
        required_if: RespiratoryTriggerType in ("AMPLITUDE", "BOTH")
        sentence: "0ba86e2a9210"
        paragraph: para_0030335b-ba22-41f0-a20f-a3b7cb199231
      - keyword: StartingRespiratoryPhase
        type: 1C
        required_if: present(StartingRespiratoryAmplitude)
        sentence: df86c4d58853
        enumerated:
          - INSPIRATION
          - MAXIMUM
          - EXPIRATION
          - MINIMUM
        paragraph: para_73118bbc-7a07-47dd-bdd7-de4110cdab95
      - keyword: EndingRespiratoryAmplitude
        type: 1C
        required_if: RespiratoryTriggerType in ("AMPLITUDE", "BOTH")
        sentence: "0ba86e2a9210"
        paragraph: para_755f5c71-0559-4e33-bab4-e5b6171704a0
      - keyword: EndingRespiratoryPhase
        type: 1C
        required_if: present(EndingRespiratoryAmplitude)
        sentence: 41eb4d35cab4
        enumerated:
          - INSPIRATION
          - MAXIMUM
          - EXPIRATION
          - MINIMUM
        paragraph: para_3b9c1896-4c80-4130-9b80-01a787dbbdbf
