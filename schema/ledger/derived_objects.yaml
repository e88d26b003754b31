# Segmentations, maps, tracks, registrations, documents, surfaces and implants (PS3.3 C.8.20 to C.35).
version: 1
ledger:
  segmentation_image/ImageType:
    c2b7621b8cab:
      checked: segmentation_image/ImageType/check
    60926f6906e6:
      checked: segmentation_image/ImageType/check.2
    72c800d355bc:
      checked: segmentation_image/ImageType/value-count
  segmentation_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  segmentation_image/MaximumFractionalValue:
    416cd286f71f:
      checked: segmentation_image/MaximumFractionalValue/implied-value
    98a83d61d28d:
      checked: [segment-fraction, lossy-pixel-range]
      note: only with --pixels
  C.8.20.2.1:
    c9d393f28f4e:
      checked: pixel-data-length
  C.8.20.2.2:
    daf10f392446:
      checked:
        - instances/derivation_image/DerivationImageSequence/SourceImageSequence/LossyImageCompression/reference-value
        - instances/general_reference/SourceImageSequence/LossyImageCompression/reference-value
    14eb96c87d7a:
      checked: image_pixel/LossyImageCompression/values-disagree
  C.8.20.2.3:
    61c06d5411d3:
      checked: segmentation_image/SegmentationFractionalType/required
  C.8.20.2.4:
    31d9b305b6be:
      checked:
        - segment_description/SegmentNumber/item-number
        - iod/height_map_segmentation/SegmentSequence/item-key-repeated
        - segmentation_image/SegmentSequence/SegmentNumber/segment-number
        - segmentation_image/SegmentSequence/segment-number
        - surface_segmentation/SegmentSequence/item-key-repeated
  segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber:
    e3e386f162ad:
      checked: segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber/segment-reference
  segment_description/SegmentNumber:
    d0486d23daa2:
      checked:
        - iod/height_map_segmentation/SegmentSequence/item-key-repeated
        - segmentation_image/SegmentSequence/SegmentNumber/segment-number
        - segmentation_image/SegmentSequence/segment-number
        - surface_segmentation/SegmentSequence/item-key-repeated
  segment_description/multiple_site_general_anatomy_optional:
    1d1795d76f5e: {not_for_a_file: explains}
  segment_description/TrackingID:
    2937936377f3:
      checked: segment_description/TrackingID/implied-value
  scan_procedure/InstanceNumber:
    7dac318ebfa1:
      checked: scan_procedure/InstanceNumber/value-range
  enhanced_mammography_image/SamplesPerPixel:
    530ddf9132e5:
      checked: enhanced_mammography_image/SamplesPerPixel/enumerated
  enhanced_mammography_image/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  enhanced_mammography_image/BitsStored:
    a187afae3913:
      checked: wrong-vm
  enhanced_mammography_image/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
    2ba6d2063c18:
      checked: enhanced_mammography_image/HighBit/check-BitsStored
  enhanced_mammography_image/PixelRepresentation:
    d03fb86dfd10:
      checked: wrong-vm
  enhanced_mammography_image/LossyImageCompression:
    9db4d6e634a3:
      checked:
        - enhanced_mammography_image/LossyImageCompressionRatio/allowed
        - image_pixel/LossyImageCompression/values-disagree
  enhanced_mammography_image/PresentationLUTShape:
    a2b055a145ab:
      checked: enhanced_mammography_image/PresentationLUTShape/values-disagree
    7917af4e6103:
      checked: enhanced_mammography_image/PresentationLUTShape/values-disagree.2
  C.8.31.1.1:
    514b3e999465:
      checked:
        - enhanced_mammography_image/PositionerMotion/defined
        - enhanced_mammography_image/TypeOfDetectorMotion/defined
  breast_x_ray_geometry/XRayGeometrySequence/EstimatedRadiographicMagnificationFactor:
    5be95068062f:
      checked: breast_x_ray_geometry/XRayGeometrySequence/EstimatedRadiographicMagnificationFactor/implied-value
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaOrientation:
    40787daf43b1:
      checked: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaOrientation/direction-cosines
  C.8.31.6.1.5:
    5b42d819e039:
      checked: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaTLHCPosition/required
    9e96ed9c7227:
      checked: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaTLHCPosition/geometry
    2b455c146d0a:
      checked: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaOrientation/direction-cosines
  parametric_map_image/ImageType:
    bc55204dc7e9:
      checked:
        - parametric_map_image/ImageType/image-type-values
        - parametric_map_image/ImageType/defined-3
    dc0a7c0a639c:
      checked:
        - parametric_map_image/ImageType/image-type-values
        - parametric_map_image/ImageType/defined-4
  parametric_map_image/SamplesPerPixel:
    530ddf9132e5:
      checked: parametric_map_image/SamplesPerPixel/enumerated
  parametric_map_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  parametric_map_image/ColorSpace:
    c5d6739f24ed:
      checked:
        - parametric_map_image/ColorSpace/implied-value
        - image_pixel_description/ColorSpace/implied-value
      note: only a profile whose header names sRGB is recognized
  C.8.32.2.1:
    3d7b5221dce5:
      checked:
        - instances/derivation_image/DerivationImageSequence/SourceImageSequence/LossyImageCompression/reference-value
        - instances/general_reference/SourceImageSequence/LossyImageCompression/reference-value
    7b3d3bc2c5c1:
      checked: image_pixel/LossyImageCompression/values-disagree
  parametric_map_frame_type/ParametricMapFrameTypeSequence/FrameType:
    648f84d74dc8:
      checked: parametric_map_frame_type/ParametricMapFrameTypeSequence/FrameType/frame-type-mixed
  tractography_results/TrackSetSequence/TrackSetNumber:
    dcab520d9c4e:
      checked: tractography_results/TrackSetSequence/TrackSetNumber/check
  tractography_results/TrackSetSequence/TrackSequence/PointCoordinatesData:
    d6912be38642:
      checked: tractography_results/TrackSetSequence/TrackSequence/PointCoordinatesData/value-count
  tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValueList:
    f59c88cfdceb: {not_for_a_file: explains}
    d53463a133b1:
      checked: tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValueList/value-count
  tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValue:
    d34d18f6d55a: {not_for_a_file: explains}
  tractography_results/TrackSetSequence/RecommendedLineThickness:
    7837c96a2b49: {not_for_a_file: outside}
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence:
    577e75344e33:
      checked: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/check-TrackSequence
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues:
    3fd3e8613a4a:
      checked:
        - tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count
        - tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/required
    b108b60457c0:
      checked: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count.2
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList:
    db8a987b87e6:
      checked: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/item-reference
  tractography_results/TrackSetSequence/TrackStatisticsSequence/FloatingPointValues:
    a96172008cc7:
      checked: tractography_results/TrackSetSequence/TrackStatisticsSequence/FloatingPointValues/check-TrackSequence
  C.8.33.2.1:
    b6081db6eb26:
      checked:
        - tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/check-TrackSequence
        - tractography_results/TrackSetSequence/TrackStatisticsSequence/FloatingPointValues/check-TrackSequence
  table_summary_statistics/FloatingPointValue:
    8c8e069df2d3:
      checked: table_summary_statistics/FloatingPointValue/check
  raw_data/InstanceNumber:
    0d17e0f3b841:
      checked: document-number-repeated
  spatial_registration/RegistrationSequence/FrameOfReferenceUID:
    937f65fce57d: {not_for_a_file: explains}
  spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8:
      checked: spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry
  spatial_registration/RegistrationSequence/UsedFiducialsSequence/sop_instance_reference:
    0cc0a5ae2bae:
      checked: spatial_registration/RegistrationSequence/UsedFiducialsSequence/ReferencedSOPClassUID/value-fixed
  spatial_registration/RegistrationSequence/UsedSegmentsSequence/sop_instance_reference:
    fd2b9e1cf2ca:
      checked: spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSOPClassUID/value-fixed
  spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSegmentNumber:
    e3e386f162ad:
      checked: reference-segment
  spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/sop_instance_reference:
    "139374167376":
      checked: spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/ReferencedSOPClassUID/value-fixed
  spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/ReferencedROINumber:
    f5f5cd5641c6:
      checked: reference-roi
  C.20.2.1.1:
    a0dd138063fb: {not_for_a_file: receiver}
  C.20.2.1.2:
    18f64272b6f9:
      checked:
        - spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry.2
        - deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.2
        - deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.2
    81e1d01ed360:
      checked:
        - spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry.3
        - deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.3
        - deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.3
    f31453714f71:
      checked:
        - spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry
        - deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
        - deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
  deformable_spatial_registration/DeformableRegistrationSequence:
    "35420e838977":
      checked: deformable_spatial_registration/DeformableRegistrationSequence/attribute-demanded
  deformable_spatial_registration/DeformableRegistrationSequence/SourceFrameOfReferenceUID:
    ef2b095694ca: {not_for_a_file: explains}
  deformable_spatial_registration/DeformableRegistrationSequence/ReferencedImageSequence:
    36dd1e97d1ca:
      checked: reference-frame-of-reference
  deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
  deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
  deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/GridResolution:
    ae2192e63780:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/GridResolution/implied-value
  deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/sop_instance_reference:
    0cc0a5ae2bae:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/ReferencedSOPClassUID/value-fixed
  C.20.3.1.1:
    1eaec0c9775f:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/ImageOrientationPatient/direction-cosines
    dad16e1f8491:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/ImageOrientationPatient/direction-cosines
    fca72c0a5680:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/ImageOrientationPatient/direction-cosines
  C.20.3.1.2:
    b87743773c2a: {not_for_a_file: receiver}
  C.20.3.1.3:
    d11f51927ff0: {not_for_a_file: outside}
    2a46c3b6532a: {not_for_a_file: explains}
    224b27e62c3b:
      checked: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/VectorGridData/value-count
  spatial_fiducials/FiducialSetSequence/FrameOfReferenceUID:
    04de90b7b8d1: {not_for_a_file: explains}
  spatial_fiducials/FiducialSetSequence/ReferencedImageSequence:
    4712687d9902:
      checked: instances/spatial_fiducials/FiducialSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ
  spatial_fiducials/FiducialSetSequence/FiducialSequence/FiducialIdentifier:
    fc734568e62f:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/implied-value
  spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData:
    9fd6c70ad0e1:
      checked:
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/NumberOfContourPoints/value-count
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.2
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.3
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.4
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.5
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence:
    080829c64d98:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/value-count
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/GraphicData:
    a8ca708406a2:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/GraphicData/value-count
    504c00e4a060:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/value-count.2
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/ReferencedImageSequence:
    acea04d99325:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
  C.21.2.1.1:
    e92a5fe2cba4:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count
    304a9e6c3fd0:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.2
    63ed241f4cd8:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.3
    3eab1d74fafc:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.4
    9d22f42ff057:
      checked:
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.5
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry.3
    e7b379b6bd91:
      checked:
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.3
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry
    0f71f98f7598:
      checked:
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.3
        - spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry.2
    0fc0038657eb:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.5
  C.21.2.1.2:
    e0c2856be824:
      checked: spatial_fiducials/FiducialSetSequence/FiducialSequence/NumberOfContourPoints/value-count
    89e92759af35: {not_for_a_file: explains}
  encapsulated_document/InstanceNumber:
    0d17e0f3b841:
      checked: document-number-repeated
  encapsulated_document/ImageLaterality:
    4b9f6a56456e: {not_for_a_file: outside}
  encapsulated_document/BurnedInAnnotation:
    9d032139ffe1: {not_for_a_file: pixels}
  encapsulated_document/RecognizableVisualFeatures:
    a593e16e652e: {not_for_a_file: explains}
  encapsulated_document/HL7InstanceIdentifier:
    01c50cdbbfe1:
      checked: encapsulated_document/HL7InstanceIdentifier/value-form
  encapsulated_document/EncapsulatedDocumentLength:
    ec2d78d05452:
      checked: encapsulated_document/EncapsulatedDocumentLength/values-disagree
  C.24.2.1:
    85a042e1de3e: {not_for_a_file: pixels}
    83b8f9b39b47:
      checked: encapsulated_document/ConceptNameCodeSequence/implied-presence
      note: the code is not compared with the document
  C.24.2.3:
    d0143cf30f8f: {not_for_a_file: receiver}
  C.24.2.4:
    80dbdd375c7b:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
    38a69c10df79: {not_for_a_file: explains}
    7001a09b46ba:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
    c1486c6b7d1b:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
    2a5db30e85e5:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
      note: a fixed list of common extensions
    a7937832cdb4:
      checked: value-format
    7bffcf946f80:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
    d43ec55ebeda:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
    8abbfe1091ec:
      checked:
        - encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
        - encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
    9987d6d6f5bc:
      checked: value-format
    5ce914314830:
      checked: value-format
  surface_mesh/NumberOfSurfaces:
    fa7584c67b9a:
      checked: surface_mesh/NumberOfSurfaces/check-SurfaceSequence
    6f9f9294368f:
      checked: surface_mesh/NumberOfSurfaces/check
    "386424696038":
      checked: surface_mesh/NumberOfSurfaces/check-SurfaceSequence
  surface_mesh/SurfaceSequence:
    a460c467d233:
      checked: surface_mesh/NumberOfSurfaces/check-SurfaceSequence
  surface_mesh/SurfaceSequence/SurfaceNumber:
    dcab520d9c4e:
      checked: surface_mesh/SurfaceSequence/SurfaceNumber/check
  surface_mesh/SurfaceSequence/RecommendedPointRadius:
    7837c96a2b49: {not_for_a_file: outside}
  surface_mesh/SurfaceSequence/RecommendedLineThickness:
    7837c96a2b49: {not_for_a_file: outside}
  surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/vectors:
    0e216fd52422:
      checked: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/NumberOfVectors/values-disagree
    0ee532c841c8:
      checked: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/VectorDimensionality/value-fixed
    b9ec7d4e063a:
      checked: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/VectorCoordinateData/implied-geometry
      note: only for meshes of up to 21 points
    17868fad0bd9:
      checked: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.3
      note: only for meshes of up to 1,000 single triangles
  surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/surface_mesh_primitives:
    05b0aa3ce4ca:
      checked:
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongVertexPointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongEdgePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LineSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/LongPrimitivePointIndexList/item-reference
      note: not in lists of more than 65,536 indices
  C.27.1.1.3:
    e62d3b969330:
      checked: surface_mesh/SurfaceSequence/RecommendedPresentationOpacity/value-range
  C.27.1.1.4:
    a0a137e3d1bd:
      checked:
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.2
      note: only for meshes of up to 1,000 single triangles
  C.27.1.1.5:
    1e89f58ee847:
      checked:
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.3
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.4
      note: only for meshes of up to 1,000 single triangles
  C.27.1.1.6:
    948a3394f8b8: {not_for_a_file: receiver}
    117f4a45ccb7: {not_for_a_file: receiver}
    fd99322562f2:
      checked:
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/geometry
      note: only for meshes of up to 21 points and one kind of face
    7df1561c012f: {not_for_a_file: receiver}
  points/NumberOfSurfacePoints:
    944896647f84:
      checked: points/PointCoordinatesData/value-count
  points/PointPositionAccuracy:
    7837c96a2b49: {not_for_a_file: outside}
  points/MeanPointDistance:
    7837c96a2b49: {not_for_a_file: outside}
  points/MaximumPointDistance:
    de8feffe4e86:
      checked: points/MaximumPointDistance/values-disagree
    7837c96a2b49: {not_for_a_file: outside}
  points/PointsBoundingBoxCoordinates:
    6a80cf7a88d5:
      checked: points/PointsBoundingBoxCoordinates/geometry
  C.27.2.1.1:
    634c818e5af6:
      checked:
        - tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongVertexPointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongEdgePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LineSequence/LongPrimitivePointIndexList/item-reference
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/LongPrimitivePointIndexList/item-reference
  vectors/NumberOfVectors:
    ad7be1ee56eb:
      checked: vectors/VectorCoordinateData/value-count
  vectors/VectorAccuracy:
    f365025d1375: {not_for_a_file: outside}
  C.27.3.1:
    2c110ef1f7ba:
      checked: vectors/VectorCoordinateData/value-count
  surface_mesh_primitives/LongEdgePointIndexList:
    9b495a119561:
      checked: surface_mesh_primitives/LongEdgePointIndexList/value-count
  surface_mesh_primitives/LongTrianglePointIndexList:
    66c48c229914:
      checked: surface_mesh_primitives/LongTrianglePointIndexList/value-count
  C.27.4.1:
    ee1abaf71391:
      checked: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/attribute-demanded
    2f6eb1397afb:
      checked: surface_mesh_primitives/LineSequence/LongPrimitivePointIndexList/value-count
    a35e15e8f51f:
      checked: surface_mesh_primitives/TriangleStripSequence/LongPrimitivePointIndexList/value-count
    ae211417a939:
      checked: surface_mesh_primitives/TriangleFanSequence/LongPrimitivePointIndexList/value-count
    092899c5838c:
      checked: surface_mesh_primitives/FacetSequence/LongPrimitivePointIndexList/value-count
    deff22702281: {not_for_a_file: explains}
    b01efe5d842f:
      checked:
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/geometry
        - surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/geometry
      note: only for meshes of up to 21 points and one kind of face
  point_cloud/SurfacePointPresentationValueData:
    01d26760d015:
      checked: point_cloud/SurfacePointPresentationValueData/value-count
    6db02df47e9a:
      checked: point_cloud/SurfacePointPresentationValueData/value-count
  point_cloud/SurfacePointColorCIELabValueData:
    a8ffa2f46397:
      checked: point_cloud/SurfacePointColorCIELabValueData/value-count
    ff584141757e:
      checked: point_cloud/SurfacePointColorCIELabValueData/value-count
    984bf9fa5dea:
      checked: point_cloud/SurfacePointColorCIELabValueData/value-count
  uv_mapping/UVMappingSequence/ReferencedSurfaceNumber:
    a23ff15eb36f:
      checked: uv_mapping/UVMappingSequence/ReferencedSurfaceNumber/item-reference
  uv_mapping/UVMappingSequence/TextureLabel:
    6dc5be4d1dbc:
      checked: uv_mapping/UVMappingSequence/item-key-repeated
  uv_mapping/UVMappingSequence/UValueData:
    b1768e6a7ab0:
      checked: uv_mapping/UVMappingSequence/UValueData/value-range
      note: only in values of up to 256 bytes
    6db02df47e9a:
      checked:
        - uv_mapping/UVMappingSequence/UValueData/value-count
        - uv_mapping/UVMappingSequence/UValueData/value-count.2
    66715a60a012:
      checked:
        - uv_mapping/UVMappingSequence/UValueData/value-count
        - uv_mapping/UVMappingSequence/UValueData/value-count.2
  uv_mapping/UVMappingSequence/VValueData:
    b1768e6a7ab0:
      checked: uv_mapping/UVMappingSequence/VValueData/value-range
      note: only in values of up to 256 bytes
    6db02df47e9a:
      checked:
        - uv_mapping/UVMappingSequence/VValueData/value-count
        - uv_mapping/UVMappingSequence/VValueData/value-count.2
    66715a60a012:
      checked:
        - uv_mapping/UVMappingSequence/VValueData/value-count
        - uv_mapping/UVMappingSequence/VValueData/value-count.2
  C.27.6.1.1:
    85c4f1067453: {not_for_a_file: outside}
    63197c0cb370: {not_for_a_file: outside}
  generic_implant_template_description/ImplantTemplateVersion:
    8b0a0896a686:
      checked: instances/generic_implant_template_description/OriginalImplantTemplateSequence/ImplantTemplateVersion/reference-value
  generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocumentID:
    a052c0555587:
      checked: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocumentID/check
  generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLPenSequence:
    a18ac9bdb5fa:
      checked:
        - generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLPenSequence/item-key-repeated
        - generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLContourPenNumber/item-reference
      note: the pens that the drawing uses are not read
  C.29.1.2.1.2:
    95f1a0f2b6e8:
      checked: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocument/value-form
      note: only in drawings of up to 256 bytes
  C.29.1.2.1.2.2:
    1c22a68851c9:
      checked: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocument/value-form
      note: only in drawings of up to 256 bytes
    79ae6b81bc70: {not_for_a_file: pixels}
    f6b18606ca0e: {not_for_a_file: pixels}
    b462fa7691ed: {not_for_a_file: receiver}
    "8246853915e1": {not_for_a_file: pixels}
  generic_implant_template_3d_models/ImplantTemplate3DModelSurfaceNumber:
    d8bd6a4da8e8:
      checked: generic_implant_template_3d_models/ImplantTemplate3DModelSurfaceNumber/item-reference
  generic_implant_template_3d_models/SurfaceModelDescriptionSequence:
    3f1ffdb6b0d7:
      checked:
        - generic_implant_template_3d_models/SurfaceModelDescriptionSequence/item-key-repeated
        - generic_implant_template_3d_models/SurfaceModelDescriptionSequence/check-SurfaceSequence
  generic_implant_template_3d_models/SurfaceModelDescriptionSequence/ReferencedSurfaceNumber:
    2f0f5dd456d6:
      checked: generic_implant_template_3d_models/SurfaceModelDescriptionSequence/ReferencedSurfaceNumber/item-reference
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSetID:
    6f3d32c8caf1:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSetID/check
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureID:
    e10d0283a439:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/item-key-repeated
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/ThreeDMatingAxes:
    4f98fc79ae31:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/ThreeDMatingAxes/direction-cosines
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/ReferencedHPGLDocumentID:
    86dd565b3f8d:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/TwoDMatingAxes:
    e9ae44df46c0:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/TwoDMatingAxes/direction-cosines
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/DegreeOfFreedomID:
    6f3d32c8caf1:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/DegreeOfFreedomID/check
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/ReferencedHPGLDocumentID:
    86dd565b3f8d:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/ReferencedHPGLDocumentID/item-reference
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/TwoDDegreeOfFreedomAxis:
    db7c9afb4a7e:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/TwoDDegreeOfFreedomAxis/direction-cosines
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/ThreeDDegreeOfFreedomAxis:
    fc8460917c5b:
      checked: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/ThreeDDegreeOfFreedomAxis/direction-cosines
  generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence/PlanningLandmarkID:
    6f3d32c8caf1:
      checked: generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence/PlanningLandmarkID/check
  generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/PlanningLandmarkID:
    6f5b841e8af1:
      checked: generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/implied-value
    6f3d32c8caf1:
      checked: generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/PlanningLandmarkID/item-number
  generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/PlanningLandmarkID:
    6f5b841e8af1:
      checked: generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/implied-value
    6f3d32c8caf1:
      checked: generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/PlanningLandmarkID/item-number
  planning_landmark_point/TwoDPointCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd:
      checked: planning_landmark_point/TwoDPointCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
  planning_landmark_line/TwoDLineCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd:
      checked: planning_landmark_line/TwoDLineCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
  planning_landmark_plane/TwoDPlaneCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd:
      checked: planning_landmark_plane/TwoDPlaneCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
  implant_assembly_template/ComponentTypesSequence/ExclusiveComponentType:
    5b96e88182a7: {not_for_a_file: receiver}
  implant_assembly_template/ComponentTypesSequence/ComponentSequence/ComponentID:
    bd2183db2db0:
      checked:
        - implant_assembly_template/ComponentTypesSequence/item-key-repeated
        - implant_assembly_template/ComponentTypesSequence/implied-value
    6f3d32c8caf1:
      checked:
        - implant_assembly_template/ComponentTypesSequence/ComponentSequence/ComponentID/item-number
        - implant_assembly_template/ComponentTypesSequence/ComponentSequence/item-number
  implant_assembly_template/ComponentAssemblySequence/Component1ReferencedID:
    a775cabbe52e:
      checked: implant_assembly_template/ComponentAssemblySequence/Component1ReferencedID/item-reference
  implant_assembly_template/ComponentAssemblySequence/Component2ReferencedID:
    a775cabbe52e:
      checked: implant_assembly_template/ComponentAssemblySequence/Component2ReferencedID/item-reference
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberID:
    6f3d32c8caf1:
      checked: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberID/check
  implant_template_group/ImplantTemplateGroupMembersSequence/ThreeDImplantTemplateGroupMemberMatchingAxes:
    0f38a7b0f3c1:
      checked: implant_template_group/ImplantTemplateGroupMembersSequence/ThreeDImplantTemplateGroupMemberMatchingAxes/direction-cosines
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/TwoDImplantTemplateGroupMemberMatchingAxes:
    0f38a7b0f3c1:
      checked: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/TwoDImplantTemplateGroupMemberMatchingAxes/direction-cosines
  implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/ReferencedImplantTemplateGroupMemberID:
    19dfde7504a4:
      checked: implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/ReferencedImplantTemplateGroupMemberID/item-reference
  manufacturing_3d_model/MeasurementUnitsCodeSequence/code_sequence:
    aedf755786a0:
      checked: manufacturing_3d_model/MeasurementUnitsCodeSequence/code-outside-group
