# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Multi-Gated Acquisition
table: C.8-13
section: C.8.4.13
attributes:
  - keyword: BeatRejectionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_1174952d-9d1b-44c8-ae04-2e5e17efab44
  - keyword: PVCRejection
    type: 3
    paragraph: para_83f584b7-8139-4b2b-aacd-bcf07ff23fc5
  - keyword: SkipBeats
    type: 3
    paragraph: para_a83ac7f0-b322-4e5e-831b-b9822bc51b20
  - keyword: HeartRate
    type: 3
    paragraph: para_3c39342e-ef4e-4ad1-8886-2ddc8317f287
  - keyword: GatedInformationSequence
    type: 2C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: c8f8a82213ef
    items: 0-n
    checks:
      - require: count(this) == NumberOfRRIntervals
        sentence: b533129f9301
    paragraph: para_660a013f-e1aa-41ee-8280-bf5e0b663463
    attributes:
      - keyword: TriggerTime
        type: 3
        paragraph: para_3d068ea8-d272-4418-8c95-8a3a4e6ce173
      - keyword: CardiacFramingType
        type: 3
        defined:
          - FORW
          - BACK
          - PCNT
        paragraph: para_d60088da-591f-4a5d-9dbc-bbe37bd7297f
      - keyword: DataInformationSequence
        type: 2
        items: 0-n
        paragraph: para_479c9089-222a-48c1-9bc8-e37fe35c61fa
        attributes:
          - keyword: FrameTime
            type: 1
            paragraph: para_758d11a9-8dc3-4315-862f-f08fa932f158
          - keyword: NominalInterval
            type: 3
            paragraph: para_d1e1a852-aae1-4aee-806e-be0051e5a441
          - keyword: LowRRValue
            type: 3
            paragraph: para_7847b419-2185-4e78-b57d-fe5ac5f24ef6
          - keyword: HighRRValue
            type: 3
            paragraph: para_92454d4a-9d41-4ee6-9595-e55791457bf7
          - keyword: IntervalsAcquired
            type: 3
            paragraph: para_ae5c439d-a71f-42d2-a152-8793e84b7230
          - keyword: IntervalsRejected
            type: 3
            paragraph: para_e7099990-8e59-47de-8487-ddf9f1b34e1f
          - keyword: TimeSlotInformationSequence
            type: 2C
            required_if: FrameIncrementPointer == tag(TimeSlotVector)
            sentence: c46896e07d4d
            items: 0-n
            checks:
              - require: count(this) == NumberOfTimeSlots
                sentence: ec2862ccadf9
            paragraph: para_ec5c1dfe-90ce-4761-ae88-18a0e255919e
            attributes:
              - keyword: TimeSlotTime
                type: 3
                paragraph: para_aed8fa67-add7-4dad-9b0a-e48dd4985b6b
