# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Brachy Application Setup Delivery Instruction
table: C.8.8.30-1
section: C.8.8.30
attributes:
  - keyword: ReferencedRTPlanSequence
    type: 1
    items: 1
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedFractionGroupNumber
    type: 1
  - keyword: CurrentFractionNumber
    type: 1
  - keyword: ContinuationPulseNumber
    type: 1C
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(plan_is_pulsed)
    sentence: 2873f6c62f85
    origin: reading
  - keyword: BrachyTaskSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: TreatmentDeliveryType
        type: 1
        enumerated:
          - TREATMENT
          - CONTINUATION
      - keyword: ContinuationStartTotalReferenceAirKerma
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
      - keyword: ContinuationEndTotalReferenceAirKerma
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 1
      - keyword: ChannelDeliveryOrderSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
          - keyword: ChannelDeliveryOrderIndex
            type: 1
      - keyword: ChannelDeliveryContinuationSequence
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
        items: 1-n
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
          - keyword: StartCumulativeTimeWeight
            type: 1
          - keyword: EndCumulativeTimeWeight
            type: 1
  - keyword: OmittedApplicationSetupSequence
    type: 1C
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(channels_omitted)
    sentence: dcf5e2f750c1
    origin: reading
    items: 1-n
    attributes:
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 1
      - keyword: OmittedChannelSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
          - keyword: ReasonForChannelOmission
            type: 1
            defined:
              - ALREADY_TREATED
              - OTHER
          - keyword: ReasonForChannelOmissionDescription
            type: 3
