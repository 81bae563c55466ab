import org.apache.hadoop.hdfs.HdfsConfiguration;
import org.apache.hadoop.hdfs.server.datanode.DataNode;
import org.apache.hadoop.hdfs.server.namenode.NameNode;
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem;

/** Runs a new NameNode and a DataNode in one process. Each argument is a setting, as key=value. */
public class Hdfs {
  public static void main(String[] settings) throws Exception {
    var configuration = new HdfsConfiguration();
    for (var setting : settings) {
      var parts = setting.split("=", 2);
      configuration.set(parts[0], parts[1]);
    }
    DefaultMetricsSystem.setMiniClusterMode(true);
    NameNode.format(configuration);
    var nameNode = NameNode.createNameNode(new String[0], configuration);
    DataNode.createDataNode(new String[0], configuration);
    nameNode.join();
  }
}
