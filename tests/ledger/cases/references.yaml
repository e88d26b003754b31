# The rules of schema/rules/references.yaml.
data:
  - &ct 1.2.840.10008.5.1.4.1.1.2
  - &mr 1.2.840.10008.5.1.4.1.1.4
  - &syntax 1.2.840.10008.1.2
  - &one {ReferencedSOPClassUID: *ct, ReferencedSOPInstanceUID: 1.2.1}
  - &two {ReferencedSOPClassUID: *ct, ReferencedSOPInstanceUID: 1.2.2}
  - &series {SeriesInstanceUID: 1.3, ReferencedInstanceSequence: [*one]}
  - &evidence {SeriesInstanceUID: 1.3, ReferencedSOPSequence: [*one]}
  - &space_1
    FrameOfReferenceUID: 1.5.1
    RTReferencedStudySequence: [{RTReferencedSeriesSequence: [{ContourImageSequence: [*one]}]}]
  - &space_2
    FrameOfReferenceUID: 1.5.2
    RTReferencedStudySequence: [{RTReferencedSeriesSequence: [{ContourImageSequence: [*two]}]}]

cases:
  - of: sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
    at: derivation_image/DerivationImageSequence/SourceImageSequence
    iod: segmentation
    given: {top.ReferencedSeriesSequence: [*series]}
    keeps: *one
    breaks: *two

  - of: sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
    at: rt_radiation_set/RTRadiationSequence
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.1, ReferencedSOPInstanceUID: 1.2.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13, ReferencedSOPInstanceUID: 1.2.1}

  - of: sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
    at: advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence
    given: {top.ReferencedSeriesSequence: [*series], parent.SeriesInstanceUID: 1.3, parent.BlendingInputNumber: 1}
    keeps: *one
    breaks: *two

  - of: referenced_image/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    iod: breast_tomosynthesis_image
    given: {top.SOPInstanceUID: 1.9, top.ReferencedImageEvidenceSequence: [{ReferencedSeriesSequence: [*evidence]}]}
    keeps: *one
    breaks: *two

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPInstanceUID/item-reference
    iod: enhanced_xa_image
    given: {top.SOPInstanceUID: 1.9, top.SourceImageEvidenceSequence: [{ReferencedSeriesSequence: [*evidence]}]}
    keeps: *one
    breaks: *two

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourImageSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.ReferencedFrameOfReferenceSequence: [*space_1]}
    keeps: *one
    breaks: *two

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourImageSequence/ReferencedSOPInstanceUID/implied-reference
    given: *two
    keeps: {top.ReferencedFrameOfReferenceSequence: [*space_1, {FrameOfReferenceUID: 1.5.2}]}
    breaks: {top.ReferencedFrameOfReferenceSequence: [*space_1]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourImageSequence/ReferencedSOPInstanceUID/implied-value
    given:
      top.ReferencedFrameOfReferenceSequence: [*space_1, *space_2]
      top.StructureSetROISequence: [{ROINumber: 1, ReferencedFrameOfReferenceUID: 1.5.1}]
      parent.parent.ReferencedROINumber: 1
    keeps: *one
    breaks: *two

  - of: sop_instance_reference/ReferencedSOPClassUID/references-disagree
    at: general_reference/SourceImageSequence
    given: {top.ReferencedImageSequence: [*one, *one], ReferencedSOPInstanceUID: 1.2.1}
    keeps: {ReferencedSOPClassUID: *ct}
    breaks: {ReferencedSOPClassUID: *mr}

  - of: sop_instance_reference/ReferencedSOPClassUID/implied-value
    at: general_reference/SourceImageSequence
    given: {top.ReferencedImageSequence: [*one, *one], ReferencedSOPClassUID: 1.7}
    keeps: {ReferencedSOPInstanceUID: 1.2.2}
    breaks: {ReferencedSOPInstanceUID: 1.2.1}

  - of: hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/references-disagree
    at: sr_document_general/CurrentRequestedProcedureEvidenceSequence
    keeps: {ReferencedSeriesSequence: [*evidence, {SeriesInstanceUID: 1.4, ReferencedSOPSequence: [*two]}]}
    breaks: {ReferencedSeriesSequence: [*evidence, {SeriesInstanceUID: 1.4, ReferencedSOPSequence: [*one]}]}

  - of: hierarchical_sop_instance_reference/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/references-disagree
    at: sr_document_general/CurrentRequestedProcedureEvidenceSequence
    given: {ReferencedSeriesSequence: [*evidence]}
    keeps: [{StudyInstanceUID: 1.4}, {StudyInstanceUID: 1.4}]
    breaks: [{StudyInstanceUID: 1.4}, {StudyInstanceUID: 1.5}]

  - of:
      - structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/RTReferencedSeriesSequence/ContourImageSequence/ReferencedSOPInstanceUID/references-disagree
      - advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/references-disagree
    given: {top.ReferencedSeriesSequence: [*series], ReferencedSOPInstanceUID: 1.2.1}
    keeps: {parent.SeriesInstanceUID: 1.3}
    breaks: {parent.SeriesInstanceUID: 1.4}

  - of: common_instance_reference/StudiesContainingOtherReferencedInstancesSequence/ReferencedSeriesSequence/ReferencedInstanceSequence/ReferencedSOPInstanceUID/references-disagree
    given: {top.ReferencedSeriesSequence: [*series], top.StudyInstanceUID: 1.4, parent.parent.StudyInstanceUID: 1.5}
    keeps: *two
    breaks: *one

  - of:
      - sop_instance_reference/ReferencedSOPClassUID/uid-kind
      - inventory_reference/ReferencedSOPClassUID/uid-kind
      - referenced_instances_and_access/ReferencedSOPSequence/ReferencedSOPClassUID/uid-kind
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9999}
    breaks: {ReferencedSOPClassUID: *syntax}

  - of:
      - sop_instance_reference/ReferencedSOPInstanceUID/uid-kind
      - inventory_reference/ReferencedSOPInstanceUID/uid-kind
      - referenced_instances_and_access/ReferencedSOPSequence/ReferencedSOPInstanceUID/uid-kind
    keeps: {ReferencedSOPInstanceUID: 1.2.840.10008.1.5.1}
    breaks: {ReferencedSOPInstanceUID: *ct}

  - of: image_sop_instance_reference/ReferencedSOPClassUID/uid-kind
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.1.29}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.3.3}

  - of: hierarchical_sop_instance_reference/StudyInstanceUID/uid-kind
    keeps: {StudyInstanceUID: 1.4}
    breaks: {StudyInstanceUID: *ct}

  - of: hierarchical_series_reference/SeriesInstanceUID/uid-kind
    keeps: {SeriesInstanceUID: 1.4}
    breaks: {SeriesInstanceUID: *ct}

  - of: sop_common/OriginalSpecializedSOPClassUID/uid-kind
    keeps: {OriginalSpecializedSOPClassUID: 1.7}
    breaks: {OriginalSpecializedSOPClassUID: *syntax}

  - of: sop_common/RelatedGeneralSOPClassUID/uid-kind
    keeps: {RelatedGeneralSOPClassUID: [*ct, 1.7]}
    breaks: {RelatedGeneralSOPClassUID: [*ct, *syntax]}

  - of: related_information_entities/ReferencedStudySequence/PertinentSOPClassesInStudy/uid-kind
    keeps: {PertinentSOPClassesInStudy: *ct}
    breaks: {PertinentSOPClassesInStudy: *syntax}

  - of: related_information_entities/ReferencedStudySequence/ReferencedSeriesSequence/PertinentSOPClassesInSeries/uid-kind
    keeps: {PertinentSOPClassesInSeries: *ct}
    breaks: {PertinentSOPClassesInSeries: *syntax}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/SOPClassUID/uid-kind
    keeps: {SOPClassUID: *ct}
    breaks: {SOPClassUID: *syntax}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/uid-kind
    keeps: {ReferencedSOPClassUIDInFile: *ct}
    breaks: {ReferencedSOPClassUIDInFile: *syntax}

  # The class that is kept, Label Map Segmentation Storage, comes from a patch.
  - of: sop_instance_reference/ReferencedSOPClassUID/unknown-referenced-class
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.7}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9999}

  - of: sop_instance_reference/ReferencedSOPClassUID/uid-shared
    given: {ReferencedSOPClassUID: 1.7}
    keeps: {ReferencedSOPInstanceUID: 1.8}
    breaks: {ReferencedSOPInstanceUID: 1.7}

  - of: sop_instance_reference/ReferencedSOPInstanceUID/implied-value
    at: general_reference/SourceImageSequence
    keeps: *one
    breaks: {ReferencedSOPClassUID: *ct, ReferencedSOPInstanceUID: 1.2.840.10008.5.1.4.1.1.2.99}
