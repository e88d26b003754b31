# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Acquisition Instruction
table: C.36.29-1
section: C.36.29
attributes:
  - include: entity_long_labeling
  - keyword: AcquisitionTaskSequence
    type: 1
    attributes:
      - keyword: AcquisitionTaskIndex
        type: 1
      - keyword: AcquisitionTaskWorkitemCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: AcquisitionTaskApplicabilitySequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 93be76f67174
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
      - keyword: RTAcquisitionPatientPositionSequence
        type: 2
        attributes:
          - include: rt_patient_position
      - keyword: AcquisitionSubtaskSequence
        type: 1
        attributes:
          - keyword: AcquisitionSubtaskIndex
            type: 1
          - keyword: SubtaskWorkitemCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: AcquisitionSignalType
            type: 1
          - keyword: AcquisitionMethod
            type: 1
          - keyword: PositionAcquisitionTemplateIdentificationSequence
            type: 3
            attributes:
              - keyword: PositionAcquisitionTemplateName
                type: 1
              - keyword: PositionAcquisitionTemplateCodeSequence
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 162f5b154b82
                attributes:
                  - include: code_sequence
              - keyword: PositionAcquisitionTemplateID
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 4a19c51937f0
              - keyword: PositionAcquisitionTemplateDescription
                type: 2
          - keyword: ReferencedBaselineParametersRTRadiationInstanceSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1df2a3d31519
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedBeamNumber
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 2202ba8eca6a
          - keyword: ReferencedDeviceIndex
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 43e953d0b2cd
          - keyword: RTDeviceDistanceReferenceLocationCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 15f50866b8ce
            attributes:
              - include: code_sequence
          - keyword: RTBeamModifierDefinitionDistance
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0c0423604746
          - keyword: AcquisitionInitiationSequence
            type: 3
            attributes:
              - include: content_item
          - keyword: KVImagingGenerationParametersSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6c0db0fecc5d
            attributes:
              - include: kv_radiation_image_acquisition_parameters
          - keyword: MVImagingGenerationParametersSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 062c15e56377
            attributes:
              - include: mv_radiation_image_acquisition_parameters
          - keyword: ProjectionImagingAcquisitionParameterSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: aa5adc3b788c
            attributes:
              - include: rt_projection_imaging_request_geometry
              - include: rt_imaging_aperture
          - keyword: CTImagingAcquisitionParameterSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1ef7b433a9ee
            attributes:
              - include: three_d_rt_cone_beam_imaging_geometry
          - keyword: DeviceSpecificAcquisitionParameterSequence
            type: 3
            attributes:
              - include: content_item
          - keyword: AdditionalRTAccessoryDeviceSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cc63a442bbc1
            attributes:
              - keyword: ReferencedDeviceIndex
                type: 1
              - keyword: DeviceSpecificAcquisitionParameterSequence
                type: 3
                attributes:
                  - include: content_item
          - keyword: ReferencedPositionReferenceInstanceSequence
            type: 3
            attributes:
              - include: related_information_entities
