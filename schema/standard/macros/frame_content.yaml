# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Content
table: C.7.6.16-3
section: C.7.6.16.2.2
attributes:
  - keyword: FrameContentSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameAcquisitionNumber
        type: 3
      - keyword: FrameReferenceDateTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        otherwise: allowed
        sentence: 79516a0f2840
        origin: reading
      - keyword: FrameAcquisitionDateTime
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")) or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"
        otherwise: allowed
        sentence: e1efca690f62
        origin: reading
      - keyword: FrameAcquisitionDuration
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        otherwise: allowed
        sentence: 79516a0f2840
        origin: reading
      - keyword: CardiacCyclePosition
        type: 3
        defined:
          - END_SYSTOLE
          - END_DIASTOLE
          - UNDETERMINED
      - keyword: RespiratoryCyclePosition
        type: 3
        defined:
          - START _RESPIR
          - END_RESPIR
          - UNDETERMINED
      - keyword: DimensionIndexValues
        type: 1C
        required_if: present(DimensionIndexSequence)
        sentence: 6b20342bc75b
      - keyword: TemporalPositionIndex
        type: 1C
        required_if: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.130" or present(FunctionalMRSequence)
        otherwise: allowed
        sentence: 9d16169d8ddc
      - keyword: StackID
        type: 1C
        required_if: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.130" or present(FunctionalMRSequence)
        otherwise: allowed
        sentence: 9d16169d8ddc
      - keyword: InStackPositionNumber
        type: 1C
        required_if: present(StackID) or present(FunctionalMRSequence)
        sentence: af7ecb4d0220
      - keyword: FrameComments
        type: 3
      - keyword: FrameLabel
        type: 3
