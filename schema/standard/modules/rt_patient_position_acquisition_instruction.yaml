# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Acquisition Instruction
table: C.36.29-1
section: C.36.29
attributes:
  - include: entity_long_labeling
  - keyword: AcquisitionTaskSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: AcquisitionTaskIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: AcquisitionTaskWorkitemCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: AcquisitionTaskApplicabilitySequence
        type: 1C
        required_if: fact(task_guides_positions)
        sentence: 299928f7fb4a
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
      - keyword: RTAcquisitionPatientPositionSequence
        type: 2
        items: 1
        attributes:
          - include: rt_patient_position
      - keyword: AcquisitionSubtaskSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: AcquisitionSubtaskIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - keyword: SubtaskWorkitemCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: AcquisitionSignalType
            type: 1
          - keyword: AcquisitionMethod
            type: 1
          - keyword: PositionAcquisitionTemplateIdentificationSequence
            type: 3
            items: 1
            attributes:
              - keyword: PositionAcquisitionTemplateName
                type: 1
              - keyword: PositionAcquisitionTemplateCodeSequence
                type: 1C
                required_if: absent(PositionAcquisitionTemplateID)
                otherwise: allowed
                sentence: f41758e0fd75
                items: 1
                attributes:
                  - include: code_sequence
              - keyword: PositionAcquisitionTemplateID
                type: 1C
                required_if: absent(PositionAcquisitionTemplateCodeSequence)
                otherwise: allowed
                sentence: 896fd8200a56
              - keyword: PositionAcquisitionTemplateDescription
                type: 2
          - keyword: ReferencedBaselineParametersRTRadiationInstanceSequence
            type: 1C
            required_if: any(x.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" or x.ImagingApertureSpecificationType in ("BEAM", "RELATIVE_TO_BEAM") for x in ProjectionImagingAcquisitionParameterSequence)
            sentence: 40af074c60bc
            origin: reading
            items: 1
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedBeamNumber
                type: 1C
                required_if: ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")
                sentence: 3f5e6b3737c0
          - keyword: ReferencedDeviceIndex
            type: 1C
            required_if: NumberOfAcquisitionDevices > 1
            sentence: c790b24f5b4a
          - keyword: RTDeviceDistanceReferenceLocationCodeSequence
            type: 1C
            required_if: fact(uses_beam_modifier_coordinates)
            sentence: ee696828468c
            items: 1
            attributes:
              - include: code_sequence
          - keyword: RTBeamModifierDefinitionDistance
            type: 1C
            required_if: present(RTDeviceDistanceReferenceLocationCodeSequence)
            sentence: ebd88130f942
            checks:
              - require: this >= 0
                sentence: e72f84d1b549
          - keyword: AcquisitionInitiationSequence
            type: 3
            items: 1-n
            attributes:
              - include: content_item
          - keyword: KVImagingGenerationParametersSequence
            type: 1C
            required_if: AcquisitionSignalType == "KV"
            sentence: 6efa3a77f752
            items: 1
            attributes:
              - include: kv_radiation_image_acquisition_parameters
          - keyword: MVImagingGenerationParametersSequence
            type: 1C
            required_if: AcquisitionSignalType == "MV"
            sentence: 9c2110d63301
            items: 1
            attributes:
              - include: mv_radiation_image_acquisition_parameters
          - keyword: ProjectionImagingAcquisitionParameterSequence
            type: 1C
            required_if: AcquisitionMethod == "PROJECTION"
            sentence: 2b86622f8d0d
            items: 1
            attributes:
              - include: rt_projection_imaging_request_geometry
              - include: rt_imaging_aperture
          - keyword: CTImagingAcquisitionParameterSequence
            type: 1C
            required_if: AcquisitionMethod == "CT"
            sentence: 3d2e0bcf6a15
            items: 1
            attributes:
              - include: three_d_rt_cone_beam_imaging_geometry
          - keyword: DeviceSpecificAcquisitionParameterSequence
            type: 3
            items: 1-n
            attributes:
              - include: content_item
          - keyword: AdditionalRTAccessoryDeviceSequence
            type: 1C
            required_if: fact(accessories_for_positioning)
            sentence: 427849b62de3
            items: 1-n
            attributes:
              - keyword: ReferencedDeviceIndex
                type: 1
              - keyword: DeviceSpecificAcquisitionParameterSequence
                type: 3
                items: 1-n
                attributes:
                  - include: content_item
          - keyword: ReferencedPositionReferenceInstanceSequence
            type: 3
            items: 1-n
            attributes:
              - include: related_information_entities
