# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed CT Acquisition
table: C.34.10-1
section: C.34.10
attributes:
  - keyword: AcquisitionProtocolElementSequence
    type: 2
    items: 0-n
    paragraph: para_ff2e18a4-3c91-4c36-8424-cc732cdd29e2
    attributes:
      - include: protocol_element_identification
        paragraph: para_366d94fb-4cc0-4e64-8f1c-e07f20047126
      - keyword: AcquisitionType
        type: 1
        defined:
          - SEQUENCED
          - SPIRAL
          - CONSTANT_ANGLE
          - STATIONARY
          - FREE
        paragraph: para_4ad36c3e-ad74-4081-a688-f6a612a9833e
      - keyword: TubeAngle
        type: 1C
        required_if: AcquisitionType == "CONSTANT_ANGLE"
        sentence: 627effc2702a
        paragraph: para_7088c64d-3073-423d-abc5-753e5b2103bf
      - keyword: ConstantVolumeFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_1d9e4a8a-fa09-45a1-8820-1a2a16ddc13b
      - keyword: FluoroscopyFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_7fe1c6f4-5d02-4b19-b9f0-5da6fcba0bd4
      - keyword: RevolutionTime
        type: 1C
        required_if: AcquisitionType != "CONSTANT_ANGLE"
        sentence: 5a2480aef87e
        paragraph: para_46a3324f-f30c-43f6-bb0d-86843b4d1473
      - keyword: SingleCollimationWidth
        type: 1
        paragraph: para_ce37178c-a472-41a2-9c8b-5c0e26fddc9b
      - keyword: TotalCollimationWidth
        type: 1
        paragraph: para_1c53e82e-40ec-4af8-8779-109a2a039963
      - keyword: TableHeight
        type: 1
        paragraph: para_aafaacea-66e9-425f-a79e-87abde093b5c
      - keyword: GantryDetectorTilt
        type: 1
        paragraph: para_200e7c69-3401-4aee-9b4b-701ff0356c9f
      - keyword: TableSpeed
        type: 1
        paragraph: para_5e4a6cda-20e8-4a4d-aaed-6f30856bf1c8
      - keyword: TableFeedPerRotation
        type: 1
        paragraph: para_4f51d1ad-0b43-4715-95b3-8e6abfad46f8
      - keyword: SpiralPitchFactor
        type: 1
        paragraph: para_3b7c04f5-1d9f-421d-861e-195526ab69c3
      - keyword: CTDIvol
        type: 1C
        required_if: AcquisitionType != "CONSTANT_ANGLE"
        otherwise: allowed
        sentence: 35046223eb30
        paragraph: para_c413622e-3bc7-48ab-b128-2c12b3b3dc95
      - keyword: CTDIPhantomTypeCodeSequence
        type: 1C
        required_if: present(CTDIvol)
        sentence: c6403dfdddef
        items: 1
        paragraph: para_f20d8fb9-9639-44a6-a3af-de828c56330b
        attributes:
          - include: code_sequence
            paragraph: para_621131c2-fae7-4f71-bc7b-f1d0edd60132
      - keyword: CTDIvolNotificationTrigger
        type: 3
        paragraph: para_a6bcf11b-fc91-4bfb-aa82-20c0db3a6822
      - keyword: DLPNotificationTrigger
        type: 3
        paragraph: para_b97dcceb-b9c3-416a-adb4-e00d4bd3578a
      - keyword: AcquisitionMotion
        type: 1
        defined:
          - SINGLE
          - SHUTTLE
          - NO_MOTION
          - NOT_IMPORTANT
        paragraph: para_533dd8b3-fff1-4acf-b2ae-754205ea3b8d
      - keyword: AcquisitionStartLocationSequence
        type: 3
        items: 1
        paragraph: para_f6d82b0d-ab31-42cf-b025-c74bad7bd216
        attributes:
          - include: reference_location
            paragraph: para_12a48b47-452b-4fe5-a6b0-8a4310857866
      - keyword: AcquisitionEndLocationSequence
        type: 3
        items: 1
        paragraph: para_697daf0c-697b-4e57-82e6-ab1c5982636c
        attributes:
          - include: reference_location
            paragraph: para_d70dc325-f667-463d-a0fa-58e5dbab507a
      - keyword: CTXRayDetailsSequence
        type: 1
        items: 1-n
        paragraph: para_18d7f4dc-b90c-41e0-8576-ae4bab16d8fb
        attributes:
          - keyword: BeamNumber
            type: 1
            paragraph: para_d30f1be5-a4a0-468f-a30f-0db70cb16243
          - keyword: KVP
            type: 1
            paragraph: para_e5386dc2-e0fb-4d45-a9ed-a63517496556
          - keyword: ExposureTimeInms
            type: 1
            paragraph: para_16a8b4b4-b04e-4bbf-b877-2842e5ef262c
          - keyword: XRayTubeCurrentInmA
            type: 1
            paragraph: para_df64092c-7fdc-4f77-8d54-91a42874331c
          - keyword: ExposureInmAs
            type: 1
            paragraph: para_2aaa740f-b190-4a29-8d87-7d2d3a2799c6
          - keyword: AutoKVPSelectionType
            type: 1
            defined:
              - NONE
              - CNR_BASED
              - DIAMETER_BASED
            paragraph: para_1543c893-773e-496a-b49f-882ebd09619e
          - keyword: AutoKVPUpperBound
            type: 3
            paragraph: para_c26edbe1-b37c-4924-ae28-ce18873ad313
          - keyword: AutoKVPLowerBound
            type: 3
            paragraph: para_ecb7a4fe-cbed-42db-910b-231f2880a89a
          - keyword: ExposureModulationType
            type: 1
            defined:
              - NONE
              - ANGULAR
              - LONGITUDINAL
              - ECG_BASED
              - ORGAN_BASED
            paragraph: para_189b98aa-6a30-4ce8-8a59-56fb3854a264
          - keyword: FocalSpots
            type: 1
            paragraph: para_66b50458-18c1-4ca0-9d39-46d1860bba03
          - keyword: DataCollectionDiameter
            type: 1
            paragraph: para_58e5092c-5c7b-4bdf-a4c2-603f8f4f53ca
          - keyword: FilterType
            type: 1
            defined:
              - NONE
              - WEDGE
              - BUTTERFLY
              - STRIP
              - MULTIPLE
              - BOWTIE
            paragraph: para_24708fd4-c963-4b66-8745-768e762c00fe
          - keyword: CardiacSynchronizationTechnique
            type: 1
            enumerated:
              - NONE
              - REALTIME
              - PROSPECTIVE
              - RETROSPECTIVE
              - PACED
            paragraph: para_505bb3ad-ba98-4369-a7e7-11c14ac4b124
          - keyword: CardiacSignalSource
            type: 1C
            required_if: CardiacSynchronizationTechnique != "NONE"
            sentence: 805a094f4967
            defined:
              - ECG
              - VCG
              - PP
            paragraph: para_29d7add9-8bc7-46d4-b352-a9d450205fab
          - keyword: CardiacRRIntervalSpecified
            type: 1C
            required_if: CardiacSynchronizationTechnique != "NONE"
            sentence: 805a094f4967
            paragraph: para_2e8a9208-4797-420f-bc30-e55590c3b5f0
          - keyword: CardiacBeatRejectionTechnique
            type: 1C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
            defined:
              - NONE
              - RR_INTERVAL
              - QRS_LOOP
              - PVC
            paragraph: para_a0e160e2-8403-4a09-b698-2b4a595ebda7
          - keyword: LowRRValue
            type: 2C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
            paragraph: para_01d1060b-ad24-43d7-b549-c05846d37e1b
          - keyword: HighRRValue
            type: 2C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
            paragraph: para_38b7aa28-45ad-4b88-8fb6-dbb5bbb10b03
          - keyword: SkipBeats
            type: 3
            paragraph: para_891c55cb-a54a-4282-8d51-b96406b97270
          - keyword: CardiacFramingType
            type: 1C
            required_if: fact(framing_not_forward)
            otherwise: allowed
            sentence: c541166b5a9c
            defined:
              - FORW
              - BACK
              - PCNT
            paragraph: para_4964d806-d252-4474-a5ef-265421033b61
          - keyword: RespiratoryMotionCompensationTechnique
            type: 1
            defined:
              - NONE
              - BREATH_HOLD
              - REALTIME
              - GATING
              - TRACKING
              - RETROSPECTIVE
              - CORRECTION
            paragraph: para_ade5021c-daba-473d-8a4a-df1e728f060c
          - keyword: RespiratorySignalSource
            type: 1C
            required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "BREATH_HOLD")
            otherwise: allowed
            sentence: "0bee8fa79d80"
            defined:
              - NONE
              - BELT
              - NASAL_PROBE
              - CO2_SENSOR
              - ECG
            paragraph: para_e596fb64-644a-48c8-a129-91a38e4690d7
          - keyword: RespiratoryTriggerDelayThreshold
            type: 1C
            required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD")
            otherwise: allowed
            sentence: e6616663ed68
            paragraph: para_51f08929-1995-4ec6-8b45-19392c2a6ee6
          - keyword: RespiratoryTriggerType
            type: 1C
            required_if: fact(respiratory_trigger_not_time)
            otherwise: allowed
            sentence: c1178a4867e4
            origin: reading
            defined:
              - TIME
              - AMPLITUDE
              - BOTH
            paragraph: para_11197fd5-3cf4-4704-bb13-6eed9cd84d08
      - keyword: RequestedSeriesDescription
        type: 3
        paragraph: para_b11ddda5-ae33-4226-a35e-6b6f92c9d54f
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        paragraph: para_564c71cc-1d22-4f23-b2f8-6f4c6e00ff38
        attributes:
          - include: code_sequence
            paragraph: para_337ca31c-bbb1-43a0-a010-c8bda7e97a55
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        paragraph: para_352e9e2a-9641-4354-a7c6-94336a7f116c
