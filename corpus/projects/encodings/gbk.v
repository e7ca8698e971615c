// 计数器模块：每个时钟周期加一，复位时清零。
module gbk; endmodule
